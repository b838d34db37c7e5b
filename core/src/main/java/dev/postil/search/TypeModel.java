package dev.postil.search;

import dev.postil.generics.Signature;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Classes, their methods and their generics, as far as inheritance and overriding need them.
 *
 * @param <E> an element: an {@code AnnotatedElement} in reflection, and a node in the index
 */
public interface TypeModel<E> {
  /** The kinds of element that inherit annotations in different ways. */
  enum ElementKind {
    TYPE,
    METHOD,
    PARAMETER,
    OTHER
  }

  ElementKind elementKind(E element);

  /** The binary name of a class, or the simple name of a method. */
  String name(E element);

  /** The class of a method, or the method or constructor of a parameter. */
  E owner(E element);

  /** The access flags of a class or method (JVMS 4.1, 4.6). */
  int modifiers(E element);

  /** Whether a method can override and be overridden (JLS 8.4.8.1). */
  default boolean isVirtual(E method) {
    return (modifiers(method) & (Modifier.PRIVATE | Modifier.STATIC)) == 0;
  }

  default boolean isBridge(E method) {
    return (modifiers(method) & 0x40) != 0; // ACC_BRIDGE
  }

  /** Null for an interface, and for an element that is not a class. */
  @Nullable E superclass(E element);

  List<E> interfaces(E type);

  /** What {@link Hierarchy#of} gives for an element of the kind {@code OTHER}. */
  default List<E> hierarchyOfOther(E element) {
    return List.of(element);
  }

  boolean samePackage(E type, E other);

  /** The methods that a class declares, in any order. */
  List<E> methods(E type);

  List<E> parameters(E method);

  /** The names that {@link Class#getTypeName} gives. */
  List<String> erasedParameters(E method);

  /** The erased result of a method or annotation member, as {@link Class#getTypeName} names it. */
  String memberType(E member);

  /** The generic signature of a class, method or constructor; null if it has none. */
  @Nullable Signature signature(E element);

  /**
   * The declaration that an element is written in: the method of a parameter, the class of a
   * member, or the method or class around a nested class. Null for a top-level class, a package and
   * a module.
   */
  @Nullable E enclosingElement(E element);

  /** The package and the module around an element that has no {@link #enclosingElement}. */
  List<E> packageAndModule(E outermost);

  /**
   * All that encloses an element, nearest first. Damaged class files can form a cycle; this ends.
   */
  default List<E> enclosingElements(E element) {
    Set<E> chain = new LinkedHashSet<>();
    E outermost = element;
    for (E next = element; next != null && chain.add(next); next = enclosingElement(next)) {
      outermost = next;
    }
    chain.addAll(packageAndModule(outermost));
    chain.remove(element);
    return List.copyOf(chain);
  }
}
