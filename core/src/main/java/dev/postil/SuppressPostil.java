package dev.postil;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Accepts the findings of some rules of {@code postil check}, on this element and inside it.
 *
 * <pre>{@code
 * @SuppressPostil(value = "self-invocation", because = "The batch commits as a whole.")
 * public void importAll() { ... }
 * }</pre>
 *
 * <p>Any annotation of this simple name counts, if it is kept in the class file.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Repeatable(SuppressPostil.List.class)
@Target({
  ElementType.TYPE,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.CONSTRUCTOR,
  ElementType.PARAMETER,
  ElementType.PACKAGE
})
public @interface SuppressPostil {
  /** The ids of the rules. */
  String[] value();

  /** Why the findings are accepted, for the next reader. */
  String because() default "";

  /** Holds several suppressions, each with its own reason. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({
    ElementType.TYPE,
    ElementType.FIELD,
    ElementType.METHOD,
    ElementType.CONSTRUCTOR,
    ElementType.PARAMETER,
    ElementType.PACKAGE
  })
  @interface List {
    /** The suppressions. */
    SuppressPostil[] value();
  }
}
