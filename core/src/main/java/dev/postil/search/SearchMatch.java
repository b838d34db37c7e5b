package dev.postil.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An annotation that a search found, and the path to it. */
public final class SearchMatch<E, A> {
  private final A annotation;
  private final E origin;
  private final @Nullable Path<A> path;
  private final E rootType;
  private final int depth;

  /** A list that grows at either end without copying, so that matches share their paths. */
  record Path<A>(@Nullable Path<A> before, A step, @Nullable Path<A> after) {}

  SearchMatch(A annotation, E origin, @Nullable Path<A> path, E rootType, int depth) {
    this.annotation = annotation;
    this.origin = origin;
    this.path = path;
    this.rootType = rootType;
    this.depth = depth;
  }

  /** An annotation of this type that is written on the element itself. */
  public static <E, A> SearchMatch<E, A> direct(A annotation, E type, E element) {
    return new SearchMatch<>(annotation, element, null, type, 0);
  }

  public A annotation() {
    return annotation;
  }

  /** The element where the path starts: the one searched, or one that it inherits from or is in. */
  public E origin() {
    return origin;
  }

  /** The type of the annotation on the origin that is, or leads to, this one. */
  E rootType() {
    return rootType;
  }

  /** How many composed annotations lie between the origin and this one. */
  int depth() {
    return depth;
  }

  /** This match on an annotation type, as a match on an element that uses the type. */
  SearchMatch<E, A> through(DeclaredAnnotation<E, A> use, A composed) {
    Path<A> longer = new Path<>(use.appendContainer(null), composed, path);
    return new SearchMatch<>(annotation, use.element(), longer, use.type(), depth + 1);
  }

  /** The composed annotations and containers on the path, outermost first. */
  public List<A> path() {
    List<A> steps = new ArrayList<>();
    Deque<Path<A>> pending = new ArrayDeque<>();
    Path<A> next = path;
    while (next != null || !pending.isEmpty()) {
      for (; next != null; next = next.before()) {
        pending.push(next);
      }
      Path<A> first = pending.pop();
      steps.add(first.step());
      next = first.after();
    }
    return steps;
  }

  @Override
  @SuppressWarnings("exports") // The index has JSpecify too.
  public boolean equals(@Nullable Object other) {
    return other instanceof SearchMatch<?, ?> that
        && origin.equals(that.origin)
        && annotation.equals(that.annotation)
        && path().equals(that.path());
  }

  @Override
  public int hashCode() {
    return origin.hashCode() * 31 + annotation.hashCode();
  }
}
