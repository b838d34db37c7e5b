package dev.postil;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.List;

/**
 * An annotation that a {@link Search} found, and the path to it.
 *
 * <pre>{@code
 * for (Hit<Route> hit : search.explain(method, Route.class)) {
 *   System.out.println(hit.annotation() + " comes from " + hit.origin());
 * }
 * }</pre>
 *
 * @param <A> the annotation's type
 */
public final class Hit<A extends Annotation> {
  private final A annotation;
  private final AnnotatedElement origin;
  private final List<Annotation> path;

  Hit(A annotation, AnnotatedElement origin, List<Annotation> path) {
    this.annotation = annotation;
    this.origin = origin;
    this.path = List.copyOf(path);
  }

  /** Returns the annotation, with aliases applied. */
  public A annotation() {
    return annotation;
  }

  /**
   * Returns the element where the path starts: the one searched, or one that it inherits from or is
   * enclosed by. If reflection cannot make that method, because its class names a missing one, this
   * is another {@code AnnotatedElement} in its place.
   */
  public AnnotatedElement origin() {
    return origin;
  }

  /**
   * Returns the containers and composed annotations between the origin and the annotation,
   * outermost first. It is empty if the annotation is written on the origin itself.
   */
  public List<Annotation> path() {
    return path;
  }

  /** Returns the path, such as {@code class Shop > @Service > @Component("shop")}. */
  @Override
  public String toString() {
    StringBuilder way = new StringBuilder(origin.toString());
    for (Annotation step : path) {
      way.append(" > @").append(step.annotationType().getName());
    }
    return way.append(" > ").append(annotation).toString();
  }
}
