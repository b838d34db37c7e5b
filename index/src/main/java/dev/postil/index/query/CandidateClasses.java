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

  /** The JDK's classes are not in the table, and only the JDK's annotations stand on them. */
  private final boolean isOfTheJdk;

  /** The annotation types that can be a hit, hold one or lead to one. */
  private final Set<String> relevant = new HashSet<>();

  private final BitSet users;
  private final boolean isInherited;

  /** Whether what stands on a class, or on a method, can be a hit for a subtype. */
  private final boolean classesPassOn;

  private final boolean methodsPassOn;

  /** The names of the methods that pass a hit on, each with their numbers of parameters. */
  private final Map<String, BitSet> annotatedMethods = new HashMap<>();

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
    this.isOfTheJdk = target.source().startsWith("jrt:");
    addRelevantTypes();
    this.users = resolver.table().users(relevant);
    this.isInherited = anyIsInherited();
    this.classesPassOn =
        (options.hierarchy() || isInherited)
            && (options.enclosingElements() || kinds.contains(Kind.CLASS));
    this.methodsPassOn =
        options.hierarchy()
            && (options.enclosingElements()
                || kinds.contains(Kind.METHOD)
                || kinds.contains(Kind.PARAMETER));
    this.ids = classesPassOn || methodsPassOn ? heirs() : new BitSet();
    ids.or(users);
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
  boolean isUser(ClassNode type) {
    return users.get(type.tableId());
  }

  /** Whether a class can have a hit through {@code @Inherited}. */
  boolean isInherited() {
    return isInherited;
  }

  boolean anyMethodMayInherit() {
    return !annotatedMethods.isEmpty();
  }

  /** False if neither the member nor a parameter of it can have a hit through overriding. */
  boolean mayInherit(MemberNode member) {
    BitSet counts = isVirtual(member) ? annotatedMethods.get(member.name()) : null;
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
      addThoseThatMatter(resolver.table().annotationTypes());
    }
  }

  private void addThoseThatMatter(Set<String> annotationTypes) {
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
    return options.metaAnnotations() && isOfTheJdk;
  }

  private BitSet heirs() {
    BitSet passingOn = new BitSet();
    for (int id = users.nextSetBit(0); id >= 0; id = users.nextSetBit(id + 1)) {
      // Reading methods is costly, while testing only the class may spare listing the subtypes.
      if (!methodsPassOn || resolver.subtypes().mayHaveAny(id)) {
        passingOn.set(id, passesOn(resolver.type(id)));
      }
    }
    if (isOfTheJdk) {
      addJdkSupertypes(resolver.subtypes(), passingOn);
    }
    return passingOn.isEmpty() ? passingOn : resolver.subtypes().below(passingOn);
  }

  private void addJdkSupertypes(ClassDescendants subtypes, BitSet passingOn) {
    Map<ClassNode, Boolean> known = new HashMap<>();
    for (Map.Entry<String, Integer> outside : subtypes.outsideTypes().entrySet()) {
      if (!JdkClasses.dependsOn(outside.getKey(), target.name())) {
        continue;
      }
      for (ClassNode type : resolver.type(outside.getKey()).selfAndSupertypes()) {
        if (!known.containsKey(type)) {
          if (options.looksThroughOtherTypes()) {
            addThoseThatMatter(type.annotationTypesBesideIt());
          }
          known.put(type, type.uses(relevant) && passesOn(type));
        }
        if (known.get(type)) {
          passingOn.set(outside.getValue());
        }
      }
    }
  }

  /** {@code @Inherited} passes on only what stands on a class itself (JLS 9.6.4.3). */
  private boolean passesOn(ClassNode type) {
    return (methodsPassOn && addAnnotatedMethods(type))
        || (classesPassOn
            && (options.hierarchy() || !type.is(Modifier.INTERFACE))
            && !type.stored().isEmpty()
            && !finder.findDeclared(type).isEmpty());
  }

  /** Returns whether the class has any. */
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
        annotatedMethods.putIfAbsent(method.name(), new BitSet());
        requireNonNull(annotatedMethods.get(method.name())).set(method.parameterCount());
        found = true;
      }
    }
    return found;
  }

  /** Adds the classes of the packages and modules that have a relevant annotation, or may have. */
  private void addPackagesAndModules() {
    ClassTable table = resolver.table();
    Set<String> packages = new HashSet<>();
    for (int id = users.nextSetBit(0); id >= 0; id = users.nextSetBit(id + 1)) {
      ClassNode user = resolver.type(id);
      if (user.kind() == Kind.PACKAGE) {
        packages.add(user.id());
      } else if (user.kind() == Kind.MODULE) {
        int entry = table.entryIndex(id);
        ids.set(table.firstIdOfEntry(entry), table.firstIdOfEntry(entry + 1));
      }
    }
    for (int id = 0; (isOfTheJdk || !packages.isEmpty()) && id < table.size(); id++) {
      if ((isOfTheJdk && table.storedName(id).mayBeOfTheJdk())
          || (!packages.isEmpty() && packages.contains(Descriptors.packageOf(table.name(id))))) {
        ids.set(id);
      }
    }
  }
}
