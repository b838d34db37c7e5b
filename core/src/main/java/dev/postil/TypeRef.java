package dev.postil;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * A generic type as the value of an annotation's member. Exactly one of the two forms is given:
 * {@code @TypeRef({List.class, String.class})} or {@code @TypeRef(of = "List<String>")}.
 *
 * <p>Any type that can be written without a type variable will do, primitives and {@code void}
 * included. {@link TypeRefs#resolve(TypeRef)} gives the type back.
 *
 * <h2>Corner cases</h2>
 *
 * <ul>
 *   <li>A bound that depends on a wildcard is checked after erasure, so {@code EnumSet<? super
 *       Enum<?>>} passes.
 *   <li>Inside {@code Outer<T>}, write {@code Outer<String>.Inner} or the raw {@code Outer.Inner},
 *       since {@code Inner} alone contains {@code T}.
 *   <li>In text, name an inner class of a generic class through the class that declares it. With
 *       {@code Sub extends Outer<String>}, write {@code Outer<String>.Inner}, since {@code
 *       Sub.Inner} is an error.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface TypeRef {
  /**
   * The list form: the type's erasure, then each of its arguments in the same form, in reading
   * order.
   *
   * <p>A class takes as many arguments as it has type parameters. An array class takes those of its
   * element, so {@code List<String>[]} is {@code {List[].class, String.class}}. An inner class
   * takes those of the classes around it before its own, so {@code Outer<String>.Inner<Long>} is
   * {@code {Outer.Inner.class, String.class, Long.class}}. The classes nested here mark wildcards
   * and raw types.
   */
  Class<?>[] value() default {};

  /**
   * The text form: the type as Java source.
   *
   * <p>Postil's javac plugin resolves its names where the annotation stands and stores the list
   * form in its place. Without the plugin, and in a constant, every class must be fully qualified.
   */
  String of() default "";

  /** Stands for the type argument {@code ?}. */
  final class Wildcard {
    private Wildcard() {}
  }

  /** Stands for {@code ? extends} before the type that follows. */
  final class Extends {
    private Extends() {}
  }

  /** Stands for {@code ? super} before the type that follows. */
  final class Super {
    private Super() {}
  }

  /** Says that the generic class that follows, or the array of one, takes no arguments. */
  final class Raw {
    private Raw() {}
  }
}
