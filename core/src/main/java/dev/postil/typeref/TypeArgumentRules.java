package dev.postil.typeref;

import static java.util.Objects.requireNonNull;

import dev.postil.generics.TypeTree;
import dev.postil.generics.TypeTree.Named;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks which type arguments a class takes (JLS 4.5, 4.8). */
public final class TypeArgumentRules {
  private TypeArgumentRules() {}

  /**
   * The classes whose arguments {@code type} takes, from the outermost generic class around it to
   * itself; none if it takes no arguments.
   */
  static <C> List<C> levels(C type, ClassLookup<C> classes) {
    Deque<C> levels = new ArrayDeque<>();
    for (C level = type; level != null; level = classes.outer(level)) {
      if (levels.size() == TypeTree.MAX_DEPTH) {
        throw new BadTypeRefException("the classes around " + classes.name(type) + " never end");
      }
      levels.addFirst(level);
    }
    return levels.stream().dropWhile(level -> classes.typeParameterCount(level) == 0).toList();
  }

  /** Whether {@code type} is an inner class that takes the arguments of a class around it. */
  public static <C> boolean needsOwner(C type, ClassLookup<C> classes) {
    return levels(type, classes).size() > 1;
  }

  /** Makes a class type that is either raw or has all its arguments, and refuses any other. */
  public static <C> Named<C> checked(
      C type, @Nullable Named<C> owner, List<TypeTree<C>> arguments, ClassLookup<C> classes) {
    Named<C> named = new Named<>(type, owner, arguments);
    if (!named.isParameterized()) {
      return named;
    }
    String name = classes.sourceName(type);
    int count = classes.typeParameterCount(type);
    if (arguments.size() != count) {
      throw new BadTypeRefException(
          "%s takes %s, but is given %s".formatted(name, arguments(count), arguments.size()));
    }
    C outer = needsOwner(type, classes) ? classes.outer(type) : null;
    if (owner != null) {
      rejectIfInherited(type, owner.type(), classes);
    }
    if (outer != null && owner == null) {
      throw new BadTypeRefException(
          "%s is an inner class of %s; write that class before it, with its type arguments"
              .formatted(name, classes.sourceName(outer)));
    }
    if (outer == null && owner != null) {
      throw new BadTypeRefException(
          name + " takes no type arguments from the class before it; leave those out");
    }
    return named;
  }

  /** Refuses an inner class that would take its owner's arguments from {@code qualifier}'s. */
  static <C> void rejectIfInherited(C type, C qualifier, ClassLookup<C> classes) {
    C outer = classes.outer(type);
    if (outer != null
        && !classes.name(outer).equals(classes.name(qualifier))
        && needsOwner(type, classes)) {
      throw namedThroughSubclass(type, classes);
    }
  }

  /** The error for an inner class of a generic class that is named through a subclass. */
  public static <C> BadTypeRefException namedThroughSubclass(C type, ClassLookup<C> classes) {
    Named<String> example = null;
    for (C level : levels(type, classes)) {
      List<TypeTree<String>> dots =
          classes.typeParameterCount(level) == 0 ? List.of() : List.of(Named.plain("..."));
      example = new Named<>(classes.sourceName(level), example, dots);
    }
    return new BadTypeRefException(
        "%s is named through a subclass; write %s, with type arguments in place of the dots"
            .formatted(classes.sourceName(type), requireNonNull(example).toSource(name -> name)));
  }

  static String arguments(int count) {
    return count + (count == 1 ? " type argument" : " type arguments");
  }
}
