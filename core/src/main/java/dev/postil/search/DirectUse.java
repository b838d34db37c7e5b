package dev.postil.search;

import org.jspecify.annotations.Nullable;

/**
 * An annotation that is written on an element, on its own or in a container.
 *
 * @param type the annotation's type
 */
record DirectUse<E, A>(A annotation, E type, E element, @Nullable A container) {
  Match.@Nullable Path<A> appendContainer(Match.@Nullable Path<A> path) {
    return container == null ? path : new Match.Path<>(path, container, null);
  }

  /** This use as a match on its own element, with these values. */
  Match<E, A> toMatch(A merged) {
    return new Match<>(merged, element, appendContainer(null), type, 0);
  }
}
