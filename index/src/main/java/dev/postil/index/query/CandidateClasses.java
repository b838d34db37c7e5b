package dev.postil.index.query;

import static java.util.Objects.requireNonNull;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.AnnotatedElementCollector;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassDescendants;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.index.model.JdkClasses;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.store.ClassTable;
import dev.postil.search.AnnotationFinder;
import dev.postil.search.SearchOptions;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The classes in which a search can have a hit: those that use a relevant annotation, inherit from
 * one that does, or are enclosed by one. It may name too many, and never too few.
 */
final class CandidateClasses {
  private final ClassResolver resolver;
  private final SearchOptions options;
  private final AnnotationFinder<ElementNode, AnnotationNode> finder;
  private final ClassNode target;

  /**
   * Whether the target is an annotation of the JDK. Only then can a hit come from the JDK's
   * classes, which are not in the table.
   */
  private final boolean targetIsOfTheJdk;

  /** The target, its containers, and the annotations that have it as a meta-annotation. */
  private final Set<String> relevant = new HashSet<>();

  /** The classes that have a relevant annotation anywhere in them. */
  private final BitSet annotatedIds;

  private final boolean isInherited;

  /** Whether a subtype can inherit a hit from a class, and whether it can from a method. */
  private final boolean inheritsFromClasses;

  private final boolean inheritsFromMethods;

  /** The annotated methods that can be overridden: for each name, the numbers of parameters. */
  private final Map<String, BitSet> overridableMethods = new HashMap<>();

  private @Nullable AnnotatedElementCollector methodCollector;
  private final BitSet ids;

  CandidateClasses(
      ClassNode target,
      SearchOptions options,
      Set<Kind> kinds,
      AnnotationFinder<ElementNode, AnnotationNode> finder) {
    this.resolver = target.resolver();
    this.options = options;
    this.finder = finder;
    this.target = target;
    this.targetIsOfTheJdk = target.source().startsWith("jrt:");
    addRelevantTypes();
    this.annotatedIds = resolver.table().users(relevant);
    this.isInherited = anyIsInherited();
    this.inheritsFromClasses =
        (options.hierarchy() || isInherited)
            && (options.enclosingElements() || kinds.contains(Kind.CLASS));
    this.inheritsFromMethods =
        options.hierarchy()
            && (options.enclosingElements()
                || kinds.contains(Kind.METHOD)
                || kinds.contains(Kind.PARAMETER));
    this.ids = inheritsFromClasses || inheritsFromMethods ? subtypesThatMayInherit() : new BitSet();
    ids.or(annotatedIds);
    if (options.enclosingElements()) {
      addPackagesAndModules();
      if (!ids.isEmpty()) {
        ids.or(resolver.nestedClasses().below(ids));
      }
    }
  }

  BitSet ids() {
    return ids;
  }

  Set<String> relevantTypes() {
    return relevant;
  }

  /** Whether a relevant annotation stands anywhere in this class of the table. */
  boolean hasRelevantAnnotation(ClassNode type) {
    return annotatedIds.get(type.tableId());
  }

  /** Whether a class can have a hit through {@code @Inherited}. */
  boolean isInherited() {
    return isInherited;
  }

  boolean anyMethodMayInherit() {
    return !overridableMethods.isEmpty();
  }

  /** False if neither the member nor a parameter of it can have a hit through overriding. */
  boolean mayInherit(MemberNode member) {
    BitSet counts = isVirtual(member) ? overridableMethods.get(member.name()) : null;
    return counts != null && counts.get(member.parameterCount());
  }

  private static boolean isVirtual(MemberNode member) {
    return member.kind() == Kind.METHOD && IndexAnnotationModel.INSTANCE.isVirtual(member);
  }

  private void addRelevantTypes() {
    relevant.add(target.name());
    ElementNode container = target.asAnnotationType().lookupRules().container();
    if (container != null) {
      relevant.add(container.type().name());
    }
    if (options.looksThroughOtherTypes()) {
      addTypesLeadingToTarget(resolver.table().annotationTypes());
    }
  }

  private void addTypesLeadingToTarget(Set<String> annotationTypes) {
    for (String type : annotationTypes) {
      if (finder.matters(resolver.type(type))) {
        relevant.add(type);
      }
    }
  }

  private boolean anyIsInherited() {
    for (String type : relevant) {
      if (resolver.type(type).asAnnotationType().lookupRules().inherited()) {
        return true;
      }
    }
    return options.metaAnnotations() && targetIsOfTheJdk;
  }

  private BitSet subtypesThatMayInherit() {
    BitSet sources = new BitSet();
    for (int id = annotatedIds.nextSetBit(0); id >= 0; id = annotatedIds.nextSetBit(id + 1)) {
      // Methods are costly to read, so skip a class with no subtypes first. Without methods, the
      // class is quicker to test than the subtypes are to list.
      if (!inheritsFromMethods || resolver.subtypes().mayHaveAny(id)) {
        sources.set(id, hasInheritableHit(resolver.type(id)));
      }
    }
    if (targetIsOfTheJdk) {
      addJdkSupertypes(resolver.subtypes(), sources);
    }
    return sources.isEmpty() ? sources : resolver.subtypes().below(sources);
  }

  /**
   * Adds to {@code sources} the JDK's supertypes of scanned classes from which a hit is inherited.
   */
  private void addJdkSupertypes(ClassDescendants subtypes, BitSet sources) {
    Map<ClassNode, Boolean> known = new HashMap<>();
    for (Map.Entry<String, Integer> outside : subtypes.outsideTypes().entrySet()) {
      if (!JdkClasses.dependsOn(outside.getKey(), target.name())) {
        continue;
      }
      for (ClassNode type : resolver.type(outside.getKey()).selfAndSupertypes()) {
        if (!known.containsKey(type)) {
          if (options.looksThroughOtherTypes()) {
            addTypesLeadingToTarget(type.annotationTypesBesideIt());
          }
          known.put(type, type.uses(relevant) && hasInheritableHit(type));
        }
        if (known.get(type)) {
          sources.set(outside.getValue());
        }
      }
    }
  }

  /**
   * Whether a subtype can inherit a hit from this type, and notes the methods through which.
   * Without the hierarchy, interfaces pass nothing on (JLS 9.6.4.3).
   */
  private boolean hasInheritableHit(ClassNode type) {
    return (inheritsFromMethods && addAnnotatedMethods(type))
        || (inheritsFromClasses
            && (options.hierarchy() || !type.is(Modifier.INTERFACE))
            && !type.stored().isEmpty()
            && !finder.findDeclared(type).isEmpty());
  }

  /**
   * Adds a class's annotated methods to {@link #overridableMethods}, and returns whether it has
   * any.
   */
  private boolean addAnnotatedMethods(ClassNode type) {
    if (methodCollector == null) {
      methodCollector =
          new AnnotatedElementCollector(relevant, EnumSet.of(Kind.METHOD, Kind.PARAMETER));
    }
    boolean found = false;
    for (int at = methodCollector.collect(type) - 1; at >= 0; at--) {
      ElementNode element = methodCollector.element(at);
      ElementNode member =
          element instanceof ParameterNode parameter ? parameter.parent() : element;
      if (member instanceof MemberNode method && isVirtual(method)) {
        overridableMethods.putIfAbsent(method.name(), new BitSet());
        requireNonNull(overridableMethods.get(method.name())).set(method.parameterCount());
        found = true;
      }
    }
    return found;
  }

  /** Adds the classes of the packages and modules that have a relevant annotation, or may have. */
  private void addPackagesAndModules() {
    ClassTable table = resolver.table();
    Set<String> packages = new HashSet<>();
    for (int id = annotatedIds.nextSetBit(0); id >= 0; id = annotatedIds.nextSetBit(id + 1)) {
      ClassNode user = resolver.type(id);
      if (user.kind() == Kind.PACKAGE) {
        packages.add(user.id());
      } else if (user.kind() == Kind.MODULE) {
        int entry = table.entryIndex(id);
        ids.set(table.firstIdOfEntry(entry), table.firstIdOfEntry(entry + 1));
      }
    }
    for (int id = 0; (targetIsOfTheJdk || !packages.isEmpty()) && id < table.size(); id++) {
      if ((targetIsOfTheJdk && table.storedName(id).mayBeOfTheJdk())
          || (!packages.isEmpty() && packages.contains(Descriptors.packageOf(table.name(id))))) {
        ids.set(id);
      }
    }
  }
}
