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
  static <C> List<C> levels(C type, ClassLiteralModel<C> model) {
    Deque<C> levels = new ArrayDeque<>();
    for (C level = type; level != null; level = model.outer(level)) {
      if (levels.size() == TypeTree.MAX_DEPTH) {
        throw new BadTypeRefException("the classes around " + model.name(type) + " never end");
      }
      levels.addFirst(level);
    }
    return levels.stream().dropWhile(level -> model.typeParameterCount(level) == 0).toList();
  }

  /** Whether {@code type} is an inner class that takes the arguments of a class around it. */
  public static <C> boolean needsOwner(C type, ClassLiteralModel<C> model) {
    return levels(type, model).size() > 1;
  }

  /** Makes a class type that is either raw or has all its arguments, and refuses any other. */
  public static <C> Named<C> checked(
      C type, @Nullable Named<C> owner, List<TypeTree<C>> arguments, ClassLiteralModel<C> model) {
    Named<C> named = new Named<>(type, owner, arguments);
    if (!named.isParameterized()) {
      return named;
    }
    String name = model.sourceName(type);
    int count = model.typeParameterCount(type);
    if (arguments.size() != count) {
      throw new BadTypeRefException(
          "%s takes %s, but is given %s".formatted(name, arguments(count), arguments.size()));
    }
    C outer = needsOwner(type, model) ? model.outer(type) : null;
    if (owner != null) {
      rejectIfInherited(type, owner.type(), model);
    }
    if (outer != null && owner == null) {
      throw new BadTypeRefException(
          "%s is an inner class of %s; write that class before it, with its type arguments"
              .formatted(name, model.sourceName(outer)));
    }
    if (outer == null && owner != null) {
      throw needlessOwner(name);
    }
    return named;
  }

  /** Refuses an inner class that would take its owner's arguments from {@code qualifier}'s. */
  static <C> void rejectIfInherited(C type, C qualifier, ClassLiteralModel<C> model) {
    C outer = model.outer(type);
    if (outer != null
        && !model.name(outer).equals(model.name(qualifier))
        && needsOwner(type, model)) {
      throw namedThroughSubclass(type, model);
    }
  }

  /** The error for an inner class of a generic class that is named through a subclass. */
  public static <C> BadTypeRefException namedThroughSubclass(C type, ClassLiteralModel<C> model) {
    Named<String> example = null;
    for (C level : levels(type, model)) {
      List<TypeTree<String>> dots =
          model.typeParameterCount(level) == 0 ? List.of() : List.of(Named.plain("..."));
      example = new Named<>(model.sourceName(level), example, dots);
    }
    return new BadTypeRefException(
        "%s is named through a subclass; write %s, with type arguments in place of the dots"
            .formatted(model.sourceName(type), requireNonNull(example).toSource(name -> name)));
  }

  /** The error for type arguments on the class around {@code name}, a static nested class. */
  public static BadTypeRefException needlessOwner(Object name) {
    return new BadTypeRefException(
        name + " takes no type arguments from the class before it; leave those out");
  }

  static String arguments(int count) {
    return count + (count == 1 ? " type argument" : " type arguments");
  }
}
