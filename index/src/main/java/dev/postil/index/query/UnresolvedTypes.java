package dev.postil.index.query;

import static java.util.Objects.requireNonNull;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.PackageFilter;
import dev.postil.search.SearchOptions;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the types that a search would have to look through, and that are not on the path. */
public final class UnresolvedTypes {
  /** The targets with which an annotation may stand on another (JLS 9.6.4.1). */
  private static final Set<String> META_TARGETS = Set.of("ANNOTATION_TYPE", "TYPE", "TYPE_USE");

  private final ClassResolver resolver;
  private final PackageFilter filter;
  private final SortedSet<String> missing = new TreeSet<>();
  private @Nullable BitSet searched;

  private UnresolvedTypes(ClassResolver resolver, PackageFilter filter) {
    this.resolver = resolver;
    this.filter = filter;
  }

  public static SortedSet<String> of(
      ClassResolver resolver,
      String annotation,
      SearchOptions options,
      Set<Kind> kinds,
      PackageFilter filter) {
    UnresolvedTypes types = new UnresolvedTypes(resolver, filter);
    ClassNode target = resolver.type(annotation);
    if (!target.exists()) {
      types.missing.add(annotation);
    }
    boolean mayBeMetaAnnotation = options.metaAnnotations() && mayStandOnAnnotations(target);
    if (mayBeMetaAnnotation) {
      types.addAnnotationTypes();
    }
    // Superclasses matter for a search of classes, or of members that take hits from their class.
    boolean searchesClasses = kinds.contains(Kind.CLASS) || options.enclosingElements();
    if (options.hierarchy()) {
      types.addMissing(
          resolver.subtypes().outsideAbove(types.searched(), true), ClassNode::supertypes);
    } else if (searchesClasses
        && (mayBeMetaAnnotation || target.asAnnotationType().lookupRules().inherited())) {
      types.addMissing(
          resolver.subtypes().outsideAbove(types.searched(), false),
          type -> Stream.ofNullable(type.superclass()).toList());
    }
    if (options.enclosingElements()) {
      types.addMissing(
          resolver.nestedClasses().outsideAbove(types.searched(), true),
          UnresolvedTypes::classAround);
    }
    return types.missing;
  }

  private static List<ClassNode> classAround(ClassNode type) {
    String name = requireNonNull(type.record()).classAround();
    return name == null ? List.of() : List.of(type.resolver().type(name));
  }

  private static boolean mayStandOnAnnotations(ClassNode target) {
    return !(target.asAnnotationType().written("java.lang.annotation.Target")
            instanceof List<?> targets)
        || targets.stream().anyMatch(each -> META_TARGETS.contains(each.toString()));
  }

  /** The ids of the classes that the search looks at. */
  private BitSet searched() {
    if (searched == null) {
      searched = reportedWithinFilter();
    }
    return searched;
  }

  private BitSet reportedWithinFilter() {
    ClassTable table = resolver.table();
    boolean everywhere = filter.isAll();
    BitSet ids = new BitSet(table.size());
    for (int id = 0; id < table.size(); id++) {
      ids.set(id, table.isReported(id) && (everywhere || filter.includes(table.name(id))));
    }
    return ids;
  }

  private void addAnnotationTypes() {
    List<ClassNode> used =
        resolver.table().annotationTypes().stream()
            .filter(type -> resolver.table().users(Set.of(type)).intersects(searched()))
            .map(resolver::type)
            .toList();
    addMissing(
        used, type -> type.stored().stream().map(meta -> resolver.type(meta.type())).toList());
  }

  /** Walks from {@code start} along {@code next}, and notes each type that is not on the path. */
  private void addMissing(List<ClassNode> start, Function<ClassNode, List<ClassNode>> next) {
    Set<ClassNode> seen = new HashSet<>();
    Deque<ClassNode> pending = new ArrayDeque<>(start);
    for (ClassNode type = pending.poll(); type != null; type = pending.poll()) {
      if (!type.exists()) {
        missing.add(type.name());
      } else if (seen.add(type)) {
        pending.addAll(next.apply(type));
      }
    }
  }
}
