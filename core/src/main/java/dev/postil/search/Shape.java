package dev.postil.search;

/**
 * A generic type without its arguments, which is all that its erasure depends on.
 *
 * @param <E> an element
 */
@SuppressWarnings("UnusedTypeParameter") // It ties variables to their view.
public sealed interface Shape<E> {
  /** A class or primitive, as {@link Class#getTypeName} spells it. */
  record Named<E>(String typeName) implements Shape<E> {}

  record ArrayOf<E>(Shape<E> component) implements Shape<E> {}

  record Variable<E>(E declaration, String name) implements Shape<E> {}
}
