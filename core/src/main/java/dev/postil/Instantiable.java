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
 *
 * <h2>Corner cases</h2>
 *
 * <ul>
 *   <li>A generated class has the members and defaults that it was compiled with, so recompile it
 *       when the annotation changes. It refuses a stream that was written before a member was
 *       added, removed or renamed.
 *   <li>If a member is called {@code of} or {@code builder} and no member is required, that
 *       factory's name ends in {@code _}.
 *   <li>The type of each member must be visible to the generated class. Otherwise a compile error
 *       names it.
 *   <li>A default may hold a class that the generated code cannot name: a private one, one in a
 *       module that is not read, or one that is not on the compile path. That default is read by
 *       reflection when first needed. Nothing else is.
 *   <li>An enum's constants may make instances whose default is a constant of that enum. Reading
 *       that member before the constant exists throws {@code IllegalStateException}. Afterwards it
 *       works.
 *   <li>An annotation is refused if a member's name is a Java keyword, as Kotlin allows, or if it
 *       has more required members than a method can have parameters. Use {@code Annotations.of}
 *       instead.
 *   <li>An annotation in a compact source file is refused, since no other file can name it.
 *   <li>Using {@code @Instantiable} or {@code @Instantiable.For} in a local or anonymous class is
 *       an error, since processors do not see it there. ecj silently ignores it.
 *   <li>If the annotation or a member's type is a top-level class in a file of another name, javac
 *       gives an {@code auxiliaryclass} warning that the generated class cannot suppress. Move that
 *       class to its own file.
 *   <li>javac reports an error in a repeated {@code @Instantiable.For} at the annotated
 *       declaration.
 * </ul>
 *
 * <h2>Incremental builds in Gradle</h2>
 *
 * <ul>
 *   <li>The processor is <em>aggregating</em>: each compilation generates the factories again, and
 *       recompiles the classes that use them. An isolating processor would leave a factory stale
 *       when a constant in a default changes.
 *   <li>Gradle passes unchanged classes to the processor as class files, so {@code @Instantiable}
 *       and {@code @Instantiable.For} have {@code CLASS} retention. Nothing needs them at run time.
 *   <li>{@code -Xlint:classfile} warns if a project without {@code postil-core} compiles against a
 *       class that has {@code @Instantiable.For} or {@code @Instantiable(name = ...)}. Declare
 *       {@code postil-core} as {@code compileOnlyApi}, or with {@code requires static transitive}
 *       in a module.
 * </ul>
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
