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
 * <h2>Corner cases</h2>
 *
 * <ul>
 *   <li>javac's own rules for containers still apply.
 *   <li>It is an error if the annotation, a type inside it or a class around it is called {@code
 *       Container}, or if the target release is older than 8.
 *   <li>Inside the annotation, and in a class that implements it, a bare {@code Container} means
 *       the added one. If that hides another class, such as an imported one, it is an error. Write
 *       {@code Tag.Container} or {@code com.acme.Container}.
 *   <li>The container of a package-private or private annotation has the same access. If it were
 *       public, {@code value()} on the JDK's instance would throw {@code IllegalAccessError}. The
 *       container of a protected annotation is public, so that subclasses in other packages can
 *       repeat it.
 *   <li>kotlin-reflect shows the repeats if the container has Kotlin's marker. The plugin adds that
 *       if kotlin-stdlib is on the class path or, in a named module, if that module itself requires
 *       {@code kotlin.stdlib}.
 *   <li>Added containers pass {@code -Xdoclint:all/package}.
 * </ul>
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
