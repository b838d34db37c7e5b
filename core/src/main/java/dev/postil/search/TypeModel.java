package dev.postil.search;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Classes, their methods and their generics, as far as inheritance and overriding need them.
 *
 * @param <E> an element
 */
public interface TypeModel<E> {
  /** The part that an element plays in a hierarchy. */
  enum Role {
    TYPE,
    METHOD,
    PARAMETER,
    OTHER
  }

  Role role(E element);

  /** The binary name of a class, or the simple name of a method. */
  String name(E element);

  /** The class of a method, or the method or constructor of a parameter. */
  E owner(E element);

  /** The access flags of a class or method (JVMS 4.1, 4.6). */
  int modifiers(E element);

  default boolean isVirtual(E method) {
    return (modifiers(method) & (Modifier.PRIVATE | Modifier.STATIC)) == 0;
  }

  default boolean isBridge(E method) {
    return (modifiers(method) & 0x40) != 0; // ACC_BRIDGE
  }

  /** Null for an interface, and for an element that is not a class. */
  @Nullable E superclass(E element);

  List<E> interfaces(E type);

  /** What {@link Hierarchy#of} gives for an element whose role is {@code OTHER}. */
  default List<E> relatives(E element) {
    return List.of(element);
  }

  boolean samePackage(E type, E other);

  /** The methods of that name which a class declares. */
  List<E> methods(E type, String name);

  List<E> parameters(E method);

  /** Each as {@link Class#getTypeName} spells it. */
  List<String> erasedParameters(E method);

  /** The erased result of a method or annotation member, as {@link Class#getTypeName} spells it. */
  String memberType(E member);

  List<Shape<E>> genericParameters(E method);

  /** Whether a class declares type variables. */
  boolean isGeneric(E type);

  /** The arguments that a class gives to the variables of a direct supertype and of its owners. */
  Map<Shape.Variable<E>, Shape<E>> typeArguments(E type, E supertype);

  Shape<E> firstBound(Shape.Variable<E> variable);
}
