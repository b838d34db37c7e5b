package dev.postil.search;

import org.jspecify.annotations.Nullable;

/**
 * An annotation that is written on an element, on its own or in a container.
 *
 * @param type the annotation's type
 */
record DeclaredAnnotation<E, A>(A annotation, E type, E element, @Nullable A container) {
  SearchMatch.@Nullable Path<A> appendContainer(SearchMatch.@Nullable Path<A> path) {
    return container == null ? path : new SearchMatch.Path<>(path, container, null);
  }

  /** This use as a match on its own element, with these values. */
  SearchMatch<E, A> toMatch(A merged) {
    return new SearchMatch<>(merged, element, appendContainer(null), type, 0);
  }
}
