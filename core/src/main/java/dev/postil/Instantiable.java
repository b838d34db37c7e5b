package dev.postil;

import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks Postil's annotation processor for a class that implements this annotation.
 *
 * <pre><code>
 * &#64;Instantiable &#64;interface Route { String path(); int order() default 0; }
 *
 * Route route = RouteLiteral.builder("/a").order(3).build();
 * </code></pre>
 *
 * <p>For {@code Route} it writes the top-level class {@code RouteLiteral} in the same package. Its
 * static methods {@code of} and {@code builder} take the members that have no default, in the order
 * of their declaration; the builder has a method for each of the others. Instances keep the
 * contract of {@link Annotation} and need nothing of Postil at run time.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.ANNOTATION_TYPE)
public @interface Instantiable {
  /** The simple name of the class; by default the annotation's simple name and {@code Literal}. */
  String name() default "";

  /**
   * Asks for the same classes for annotations declared elsewhere. They are written to the package
   * that is annotated, or that holds the annotated type, which cannot be in a method body or an
   * initializer.
   */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.PACKAGE, ElementType.TYPE})
  @Repeatable(For.Container.class)
  @interface For {
    /** The annotations to implement. */
    Class<? extends Annotation>[] value();

    /** The simple name of the class, if the request is for one annotation. */
    String name() default "";

    /** Holds repeated requests. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target({ElementType.PACKAGE, ElementType.TYPE})
    @interface Container {
      /** The requests. */
      For[] value();
    }
  }
}
