package dev.postil;

import dev.postil.instance.MemberValueCollector;
import java.lang.annotation.Annotation;
import java.util.function.Function;

/**
 * Collects the values of an annotation. Get one from {@link Annotations#builder} or {@link
 * Annotations#toBuilder}.
 *
 * <pre>{@code
 * Route route = Annotations.builder(Route.class).set("path", "/a").set(Route::order, 3).build();
 * }</pre>
 *
 * <p>A builder is not safe for several threads. It may be changed and used again after {@link
 * #build}, which leaves the annotations it has made as they were.
 *
 * @param <A> the annotation interface
 */
public final class AnnotationBuilder<A extends Annotation> {
  private final MemberValueCollector<A> values;

  AnnotationBuilder(MemberValueCollector<A> values) {
    this.values = values;
  }

  /**
   * Sets a member by name, replacing any earlier value. The value is converted as {@link
   * Annotations} describes, and an array or collection is copied now.
   *
   * @return this builder
   * @throws IllegalArgumentException if the name is unknown, or the value is null or does not
   *     convert
   */
  public AnnotationBuilder<A> set(String member, Object value) {
    values.set(member, value);
    return this;
  }

  /**
   * Sets the member that a method reference such as {@code Route::order} reads, as {@link
   * #set(String, Object)} does. The function is called once, on a stand-in for the annotation.
   *
   * @return this builder
   * @throws IllegalArgumentException if the function does not just read one member, or the value is
   *     null or does not convert
   */
  public AnnotationBuilder<A> set(Function<? super A, ?> member, Object value) {
    values.set(member, value);
    return this;
  }

  /**
   * Makes the annotation. Members that were not set have their defaults.
   *
   * @throws IllegalArgumentException if a member has no value
   */
  public A build() {
    return values.build();
  }
}
