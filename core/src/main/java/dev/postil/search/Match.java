package dev.postil.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An annotation that a search found, and the path to it.
 *
 * @param declaredOn the element it is written on: an annotation type if it is a meta-annotation
 * @param container the container it was taken from
 * @param via the annotation whose type it is written on
 */
public record Match<E, A>(
    A annotation, E declaredOn, @Nullable A container, @Nullable Match<E, A> via) {
  /** The element where the path starts: the one searched, or one that it inherits from. */
  public E origin() {
    return via == null ? declaredOn : via.origin();
  }

  /** The composed annotations and containers on the path, outermost first. */
  public List<A> path() {
    List<A> path = new ArrayList<>();
    if (via != null) {
      path.addAll(via.path());
      path.add(via.annotation());
    }
    if (container != null) {
      path.add(container);
    }
    return path;
  }
}
