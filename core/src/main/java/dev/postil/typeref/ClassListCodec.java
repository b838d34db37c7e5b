package dev.postil.typeref;

import dev.postil.generics.Primitives;
import dev.postil.generics.TypeTree;
import dev.postil.generics.TypeTree.ArrayOf;
import dev.postil.generics.TypeTree.Named;
import dev.postil.generics.TypeTree.Wildcard;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads and writes the list form of a {@code TypeRef}, such as {@code {List.class, String.class}}.
 * It is stored in users' class files, so its meaning must never change.
 *
 * <pre>
 * type     = CLASS argument*  |  Raw CLASS
 * argument = type  |  Wildcard  |  Extends type  |  Super type
 * </pre>
 *
 * <p>CLASS is the erasure of the type. An inner class stands before the arguments of its outer
 * class: after them, {@code Outer<Outer<A>>.Inner} and {@code Outer<Outer<A>.Inner>} would be the
 * same list.
 */
public final class ClassListCodec<C> {
  private final List<C> entries;
  private final ClassLookup<C> classes;
  private int next;

  private ClassListCodec(List<C> entries, ClassLookup<C> classes) {
    this.entries = entries;
    this.classes = classes;
  }

  /**
   * Reads the one type that {@code entries} denote.
   *
   * @throws BadTypeRefException if they denote none, or more than one
   */
  public static <C> TypeTree<C> parse(List<C> entries, ClassLookup<C> classes) {
    ClassListCodec<C> list = new ClassListCodec<>(entries, classes);
    TypeTree<C> type = list.type(0);
    if (list.next < entries.size()) {
      throw BadTypeRefException.surplus(
          "the type %s is complete before entry %s, %s; remove what is left over"
              .formatted(
                  type.toSource(classes::sourceName),
                  list.next + 1,
                  list.sourceName(entries.get(list.next))));
    }
    return type;
  }

  /** The entries that denote {@code type}. */
  public static <C> List<C> write(TypeTree<C> type, ClassLookup<C> classes) {
    List<C> entries = new ArrayList<>();
    write(type, 0, classes, entries);
    return entries;
  }

  private static <C> void write(
      TypeTree<C> type, int dimensions, ClassLookup<C> classes, List<C> entries) {
    if (type instanceof ArrayOf<C> array) {
      write(array.component(), dimensions + 1, classes, entries);
    } else if (type instanceof Wildcard<C> wildcard) {
      if (wildcard.bound() == null) {
        entries.add(classes.marker(WildcardOrRawMarker.WILDCARD));
      } else {
        entries.add(
            classes.marker(
                wildcard.lower() ? WildcardOrRawMarker.SUPER : WildcardOrRawMarker.EXTENDS));
        write(wildcard.bound(), 0, classes, entries);
      }
    } else if (type instanceof Named<C> named) {
      C erasure = named.type();
      rejectMarker(erasure, classes);
      if (!named.isParameterized() && !TypeArgumentRules.levels(erasure, classes).isEmpty()) {
        entries.add(classes.marker(WildcardOrRawMarker.RAW));
      }
      for (int i = 0; i < dimensions; i++) {
        erasure = classes.arrayOf(erasure);
      }
      entries.add(erasure);
      writeArguments(named, classes, entries);
    }
  }

  private static <C> void writeArguments(Named<C> type, ClassLookup<C> classes, List<C> entries) {
    if (type.owner() != null) {
      writeArguments(type.owner(), classes, entries);
    }
    type.arguments().forEach(argument -> write(argument, 0, classes, entries));
  }

  private static <C> void rejectMarker(C type, ClassLookup<C> classes) {
    WildcardOrRawMarker marker = WildcardOrRawMarker.named(classes.name(type));
    if (marker != null) {
      throw new BadTypeRefException(
          marker.sourceName()
              + " stands where a class must; wildcards are only type arguments, and "
              + "TypeRef.Raw goes before a generic class");
    }
  }

  private TypeTree<C> type(int depth) {
    TextFormParser.checkDepth(depth);
    boolean raw = skip(WildcardOrRawMarker.RAW);
    if (next == entries.size()) {
      throw new BadTypeRefException(
          next == 0
              ? "no type is given; list its classes, or write it as text with of = \"...\""
              : "the list ends after "
                  + sourceName(entries.get(next - 1))
                  + "; add the class it is for");
    }
    C element = entries.get(next++);
    int dimensions = 0;
    for (C inner = classes.component(element); inner != null; inner = classes.component(inner)) {
      element = inner;
      dimensions++;
    }
    rejectMarker(element, classes);
    TypeTree<C> type = raw ? raw(element) : withArguments(element, depth);
    for (int i = 0; i < dimensions; i++) {
      type = new ArrayOf<>(type);
    }
    return type;
  }

  private Named<C> raw(C type) {
    if (TypeArgumentRules.levels(type, classes).isEmpty()) {
      throw BadTypeRefException.surplus(
          classes.sourceName(type) + " is not generic; remove the TypeRef.Raw before it");
    }
    return Named.plain(type);
  }

  private Named<C> withArguments(C type, int depth) {
    List<C> levels = TypeArgumentRules.levels(type, classes);
    Named<C> named = null;
    int given = 0;
    for (C level : levels) {
      List<TypeTree<C>> arguments = new ArrayList<>();
      for (int i = classes.typeParameterCount(level); i > 0; i--, given++) {
        if (next == entries.size()) {
          int count = levels.stream().mapToInt(classes::typeParameterCount).sum();
          throw new BadTypeRefException(
              ("%s takes %s, but the list ends after %s; add the rest, or put TypeRef.Raw.class"
                      + " before it for the raw type")
                  .formatted(classes.sourceName(type), TypeArgumentRules.arguments(count), given));
        }
        arguments.add(argument(depth + 1));
      }
      named = new Named<>(level, named, arguments);
    }
    return named == null ? Named.plain(type) : named;
  }

  private TypeTree<C> argument(int depth) {
    if (skip(WildcardOrRawMarker.WILDCARD)) {
      return new Wildcard<>(null, false);
    }
    boolean lower = skip(WildcardOrRawMarker.SUPER);
    boolean bounded = lower || skip(WildcardOrRawMarker.EXTENDS);
    TypeTree<C> type = type(depth);
    if (type instanceof Named<C> named) {
      rejectPrimitive(classes.name(named.type()));
    }
    return bounded ? new Wildcard<>(type, lower) : type;
  }

  /** Refuses a type argument or a wildcard's bound of this name if it is a primitive. */
  static void rejectPrimitive(String name) {
    if (Primitives.isKeyword(name)) {
      throw new BadTypeRefException(name + " cannot be a type argument; write its wrapper class");
    }
  }

  private boolean skip(WildcardOrRawMarker marker) {
    boolean found =
        next < entries.size()
            && classes.component(entries.get(next)) == null
            && classes.name(entries.get(next)).equals(marker.binaryName());
    if (found) {
      next++;
    }
    return found;
  }

  private String sourceName(C entry) {
    C component = classes.component(entry);
    return component == null ? classes.sourceName(entry) : sourceName(component) + "[]";
  }
}
