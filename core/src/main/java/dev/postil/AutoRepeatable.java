package dev.postil;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an annotation repeatable without a hand-written container.
 *
 * <pre><code>
 * &#64;AutoRepeatable &#64;interface Tag { String value(); }
 *
 * &#64;Tag("a") &#64;Tag("b") class Shop {}
 * </code></pre>
 *
 * <p>Postil's javac plugin adds a nested annotation {@code Container}, as accessible as the
 * annotation, whose {@code value()} is an array of the annotation, gives it the annotation's
 * retention, targets, {@code @Documented} and {@code @Inherited}, and links the two with {@link
 * Repeatable}. Code that repeats the compiled annotation needs no plugin. Beside an explicit
 * {@code @Repeatable}, nothing is added.
 *
 * <p>Inside the annotation, a bare {@code Container} that would otherwise mean another class is an
 * error; qualify the name.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.ANNOTATION_TYPE)
public @interface AutoRepeatable {
  /**
   * Marks a container that exists only to hold repeats, so that listing an element's annotations
   * shows its contents in its place.
   *
   * <p>The plugin puts it on each container it adds. It may be written on a hand-written container
   * too, and counts only if that is called {@code Container}.
   */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.ANNOTATION_TYPE)
  @interface ImplicitContainer {}
}
