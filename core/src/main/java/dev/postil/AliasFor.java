package dev.postil;

import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an annotation's member stand for another member: one of a meta-annotation, whose value it
 * then overrides, or one of the same annotation, so that setting either sets both. Members that
 * mirror each other must not have different defaults.
 *
 * <pre><code>
 * &#64;Route(method = "GET")
 * &#64;interface Get {
 *   &#64;AliasFor(annotation = Route.class, value = "path") String value();
 * }
 * </code></pre>
 *
 * <p>Aliases apply in a search with meta-annotations. Spring's {@code AliasFor} is read in the same
 * way.
 *
 * <p>An alias is invalid if it names itself, a missing member, or a member of another type. Two
 * mirrors are invalid if they have different values or different defaults. A search of loaded
 * classes then throws {@code IllegalStateException}. An index makes that member a {@code
 * BrokenValue} instead, so that one class cannot end a search of thousands.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AliasFor {
  /** The name of the other member; by default the name of this one. */
  String value() default "";

  /** The meta-annotation that declares the other member; by default this annotation. */
  Class<? extends Annotation> annotation() default Annotation.class;
}
