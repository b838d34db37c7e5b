package dev.postil;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Bounds a member of type {@link TypeRef} or {@code TypeRef[]}, as {@code Class<? extends T>}
 * bounds a class. Postil's javac plugin checks each value of the member, and its default.
 *
 * <pre><code>
 * &#64;interface Column { &#64;SubtypeOf(Collection.class) TypeRef type(); }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface SubtypeOf {
  /** The class that the erasure of each type must be, extend or implement. */
  Class<?> value();
}
