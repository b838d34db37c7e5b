package dev.postil.index.query;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.model.AnnotatedElementCollector;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.index.model.JdkClasses;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.model.TypeUseNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredAttributeFlags;
import dev.postil.search.AnnotationFinder;
import dev.postil.search.SearchMatch;
import dev.postil.search.SearchOptions;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs one search over all reported classes, and decodes only those that can have a hit. */
public final class UseSearch {
  /** Takes each element that was searched with each of its matches. */
  public interface Hits {
    void add(ElementNode element, SearchMatch<ElementNode, AnnotationNode> match);
  }

  private final ClassResolver resolver;
  private final ClassNode target;
  private final SearchOptions options;
  private final Set<Kind> kinds;
  private final boolean wantsAllKinds;
  private final AnnotationFinder<ElementNode, AnnotationNode> finder;

  /** The annotation types that can be a hit, hold one or lead to one. */
  private final Set<String> relevant = new HashSet<>();

  /** Null if only classes are wanted, so that a start does not load what it needs. */
  private final @Nullable AnnotatedElementCollector collector;

  /** Whether a use of the target is a hit as it stands, and leads to no other. */
  private final boolean matchesDirectly;

  /** Whether a class can have a hit through {@code @Inherited}. */
  private final boolean inherits;

  /** The supertypes seen so far, and the names of their methods that have a hit to pass on. */
  private final Set<ClassNode> seenSupertypes = new HashSet<>();

  private final Set<String> annotatedMethods = new HashSet<>();
  private final Hits hits;

  private UseSearch(
      ClassResolver resolver,
      String annotation,
      SearchOptions options,
      Set<Kind> kinds,
      Hits hits) {
    this.resolver = resolver;
    this.hits = hits;
    this.target = resolver.type(annotation);
    this.options = options;
    this.kinds = kinds;
    this.wantsAllKinds = kinds.size() == Kind.values().length;
    this.finder = new AnnotationFinder<>(IndexAnnotationModel.INSTANCE, options, target);
    relevant.add(annotation);
    ElementNode container = target.asAnnotationType().lookupRules().container();
    if (container != null) {
      relevant.add(container.type().name());
    }
    if (looksThroughOthers()) {
      for (String type : resolver.table().annotationTypes()) {
        if (finder.matters(resolver.type(type))) {
          relevant.add(type);
        }
      }
    }
    this.collector = wantsMoreThanClasses() ? new AnnotatedElementCollector(relevant) : null;
    this.matchesDirectly = collector != null && finder.matchesDirectly();
    this.inherits = canInherit();
  }

  /** Adds hits in class path order, then by class name, then in outline order and nearest first. */
  public static void run(
      ClassResolver resolver,
      String annotation,
      SearchOptions options,
      Set<Kind> kinds,
      PackageFilter filter,
      Hits hits) {
    new UseSearch(resolver, annotation, options, kinds, hits).run(filter);
  }

  private void run(PackageFilter filter) {
    BitSet users = resolver.table().users(relevant);
    boolean everywhere = filter.isAll();
    for (ClassNode type : resolver.reported(candidates(users))) {
      if (everywhere || filter.includes(type.name())) {
        searchIn(type, users.get(type.tableId()));
      }
    }
  }

  /** The classes that use a relevant annotation, and those that may have one through another. */
  private BitSet candidates(BitSet users) {
    BitSet candidates = withHeirs(users);
    if (!options.enclosingElements() || candidates.isEmpty()) {
      return candidates;
    }
    for (int id = users.nextSetBit(0); id >= 0; id = users.nextSetBit(id + 1)) {
      if (resolver.type(id).kind() != Kind.CLASS) {
        return resolver.allIds(); // A package or a module has it.
      }
    }
    BitSet nested = resolver.nestedClasses().below(candidates);
    nested.or(candidates);
    return nested;
  }

  private BitSet withHeirs(BitSet users) {
    if (!options.hierarchy()
        && !((kinds.contains(Kind.CLASS) || options.enclosingElements()) && inherits)) {
      return users;
    }
    // The JDK's classes are not in the table, and only the JDK's annotations stand on them.
    boolean ofTheJdk = target.source().startsWith("jrt:");
    if (ofTheJdk && options.hierarchy()) {
      return resolver.allIds();
    }
    BitSet passingOn = options.hierarchy() ? users : annotatedSuperclasses(users);
    if (ofTheJdk) {
      for (Map.Entry<String, Integer> outside : resolver.subtypes().outsideTypes().entrySet()) {
        if (JdkClasses.dependsOn(outside.getKey(), target.name())) {
          passingOn.set(
              outside.getValue(), !finder.find(resolver.type(outside.getKey())).isEmpty());
        }
      }
    }
    BitSet candidates = passingOn.isEmpty() ? new BitSet() : resolver.subtypes().below(passingOn);
    candidates.or(users);
    return candidates;
  }

  /** {@code @Inherited} passes on only what stands on a class itself (JLS 9.6.4.3). */
  private BitSet annotatedSuperclasses(BitSet users) {
    BitSet found = new BitSet();
    for (int id = users.nextSetBit(0); id >= 0; id = users.nextSetBit(id + 1)) {
      ClassNode type = resolver.type(id);
      if (!type.is(Modifier.INTERFACE) && !type.stored().isEmpty()) {
        found.set(id, !finder.findDeclared(type).isEmpty());
      }
    }
    return found;
  }

  private boolean looksThroughOthers() {
    return options.metaAnnotations()
        || options.legacyContainers()
        || !options.legacyPairs().isEmpty();
  }

  private boolean canInherit() {
    for (String type : relevant) {
      if (resolver.type(type).asAnnotationType().lookupRules().inherited()) {
        return true;
      }
    }
    return options.metaAnnotations() && target.source().startsWith("jrt:");
  }

  private void searchIn(ClassNode type, boolean isUser) {
    if (options.hierarchy() || options.enclosingElements()) {
      searchWithUnannotated(type, isUser);
    } else if (isUser && collector != null) {
      searchAnnotated(type, collector);
    } else {
      searchOn(type);
    }
  }

  /** Here only the class itself can have a hit without an annotation of its own. */
  private void searchAnnotated(ClassNode type, AnnotatedElementCollector collector) {
    int places = collector.collect(type);
    if (inherits) {
      searchOn(type);
    }
    for (int at = 0, end; at < places; at = end) {
      end = collector.endOfElement(at);
      ElementNode element = collector.element(at);
      if (!(inherits && element instanceof ClassNode) && isWanted(element)) {
        searchAmong(collector, at, end);
      }
    }
  }

  /** Searches the annotations at some places, which are those of one element. */
  private void searchAmong(AnnotatedElementCollector collector, int start, int end) {
    ElementNode element = collector.element(start);
    // Nearly always it is just the target, and a search of a class path has very many of those.
    if (end == start + 1
        && matchesDirectly
        && (relevant.size() == 1 || collector.annotation(start).type().equals(target.name()))) {
      AnnotationNode only = resolver.resolve(collector.annotation(start), target);
      if (only != null) {
        hits.add(element, SearchMatch.direct(only, target, element));
      }
      return;
    }
    List<StoredAnnotation> several = new ArrayList<>();
    for (int at = start; at < end; at++) {
      several.add(collector.annotation(at));
    }
    add(element, finder.findAmong(resolver.resolve(several), element));
  }

  /** Telling the kind decodes a name. */
  private boolean isWanted(ElementNode element) {
    return wantsAllKinds || kinds.contains(element.kind());
  }

  private boolean wantsMoreThanClasses() {
    return kinds.size() > 1 || !kinds.contains(Kind.CLASS);
  }

  /** Here an element can have a hit without an annotation of its own. */
  private void searchWithUnannotated(ClassNode type, boolean isUser) {
    boolean enclosesAll = options.enclosingElements() && !finder.find(type).isEmpty();
    // Type uses are costly to read, and inherit nothing.
    boolean withTypeUses = kinds.contains(Kind.TYPE_USE) && (isUser || options.enclosingElements());
    searchWithTypeUses(type, withTypeUses);
    if (!wantsMoreThanClasses()) {
      return;
    }
    if (options.hierarchy()) {
      noteAnnotatedMethods(type);
    }
    if (!isUser && !enclosesAll && annotatedMethods.isEmpty()) {
      return;
    }
    for (MemberNode member : type.members()) {
      // A bridge stands for a method that is listed in its own right.
      boolean isBridge = member.isExecutable() && member.is(AccessFlags.BRIDGE);
      boolean mayHaveHit =
          (isUser && member.attributes().has(StoredAttributeFlags.ANNOTATIONS))
              || (enclosesAll && !member.is(AccessFlags.SYNTHETIC))
              || (member.isExecutable() && annotatedMethods.contains(member.name()));
      if (mayHaveHit && !isBridge) {
        searchWithTypeUses(member, withTypeUses);
        for (ElementNode parameter : member.parameters()) {
          searchWithTypeUses(parameter, withTypeUses);
        }
      }
    }
  }

  private void searchWithTypeUses(ElementNode declaration, boolean withTypeUses) {
    searchOn(declaration);
    for (ElementNode use : withTypeUses ? declaration.typeUses() : List.<TypeUseNode>of()) {
      searchOn(use);
    }
  }

  private void noteAnnotatedMethods(ClassNode subtype) {
    // Not a Deque, whose addAll links a lambda.
    List<ClassNode> pending = new ArrayList<>(subtype.supertypes());
    while (!pending.isEmpty()) {
      ClassNode type = pending.remove(pending.size() - 1);
      if (!seenSupertypes.add(type)) {
        continue;
      }
      pending.addAll(type.supertypes());
      // The composed annotations of the JDK's classes are not among the relevant ones.
      if (type.uses(relevant) || (looksThroughOthers() && type.tableId() < 0)) {
        for (ElementNode element : type.annotatedElements()) {
          ElementNode member =
              element instanceof ParameterNode parameter ? parameter.parent() : element;
          if (member instanceof MemberNode method
              && method.isExecutable()
              && !finder.findDeclared(element).isEmpty()) {
            annotatedMethods.add(method.name());
          }
        }
      }
    }
  }

  private void searchOn(ElementNode element) {
    if (isWanted(element)) {
      add(element, finder.find(element));
    }
  }

  private void add(ElementNode element, List<SearchMatch<ElementNode, AnnotationNode>> matches) {
    for (int i = 0; i < matches.size(); i++) {
      hits.add(element, matches.get(i));
    }
  }
}
