package dev.postil.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Searches elements for one annotation type, the target. It caches what it learns about types, so
 * use one finder for many elements, from one thread.
 */
public final class AnnotationFinder<E, A> {
  private final AnnotationModel<E, A> model;
  private final SearchOptions options;
  private final E target;
  private final DeclaredAnnotationFilter<E, A> uses;
  private final @Nullable MetaAnnotationSearch<E, A> metaAnnotations;
  private final @Nullable HierarchySearch<E> hierarchy;
  private final Map<E, List<SearchMatch<E, A>>> onEnclosing = new HashMap<>();

  public AnnotationFinder(AnnotationModel<E, A> model, SearchOptions options, E target) {
    this.model = model;
    this.options = options;
    this.target = target;
    this.uses = new DeclaredAnnotationFilter<>(model, options, target);
    this.metaAnnotations =
        options.metaAnnotations() ? new MetaAnnotationSearch<>(model, uses, target) : null;
    this.hierarchy = options.hierarchy() ? new HierarchySearch<>(model, uses) : null;
  }

  /** All matches, nearest first. */
  public List<SearchMatch<E, A>> find(E element) {
    List<SearchMatch<E, A>> matches = findWithInherited(element);
    if (options.enclosingElements()) {
      addEnclosing(element, matches);
    }
    return matches;
  }

  /** The matches that start on the element itself, without inherited or enclosing ones. */
  public List<SearchMatch<E, A>> findDeclared(E element) {
    return follow(uses.declaredOn(element));
  }

  /**
   * As {@link #findDeclared}, where the caller has picked the annotations that {@link #matters}.
   */
  public List<SearchMatch<E, A>> findAmong(List<A> annotations, E element) {
    return follow(uses.among(annotations, element));
  }

  /**
   * Whether an annotation of the target type is just its own {@link SearchMatch#direct} match. A
   * damaged type can contain itself.
   */
  public boolean matchesDirectly() {
    return metaAnnotations == null && !uses.containsRelevant(target);
  }

  /** Whether an annotation of this type is the target, contains it or is meta-annotated with it. */
  public boolean matters(E type) {
    return uses.isRelevant(type) || uses.containsRelevant(type);
  }

  private List<SearchMatch<E, A>> findWithInherited(E element) {
    if (hierarchy == null) {
      return follow(uses.associatedWith(element));
    }
    List<SearchMatch<E, A>> matches = new ArrayList<>();
    for (E each : hierarchy.of(element)) {
      matches.addAll(findDeclared(each));
    }
    return matches;
  }

  /**
   * A class can extend a class around it, or share a supertype with one. The annotations of one
   * type on one element are always found together, and count only where they are found first.
   */
  private void addEnclosing(E element, List<SearchMatch<E, A>> matches) {
    Set<List<E>> counted = new HashSet<>();
    int checked = 0;
    for (E enclosing : model.enclosingElements(element)) {
      for (; checked < matches.size(); checked++) {
        counted.add(List.of(matches.get(checked).origin(), matches.get(checked).rootType()));
      }
      List<SearchMatch<E, A>> further = onEnclosing.get(enclosing);
      if (further == null) {
        further = findWithInherited(enclosing);
        onEnclosing.put(enclosing, further);
      }
      for (SearchMatch<E, A> match : further) {
        if (!counted.contains(List.of(match.origin(), match.rootType()))) {
          matches.add(match);
        }
      }
    }
  }

  private List<SearchMatch<E, A>> follow(List<DeclaredAnnotation<E, A>> roots) {
    if (metaAnnotations != null) {
      return metaAnnotations.follow(roots);
    }
    List<SearchMatch<E, A>> matches = new ArrayList<>(roots.size());
    for (DeclaredAnnotation<E, A> use : roots) {
      matches.add(use.toMatch(use.annotation()));
    }
    return matches;
  }
}
