package dev.postil.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A class and all its supertypes, nearest first, with the type arguments that reach each one. */
final class Supertypes<E> {
  /** Real bounds are a few deep; an obfuscator's can be cyclic. */
  private static final int MAX_BOUND_DEPTH = 64;

  private final TypeModel<E> structure;
  private final List<E> types = new ArrayList<>();
  private final Map<E, E> reachedFrom = new HashMap<>();
  private final Map<E, Map<Shape.Variable<E>, String>> arguments = new HashMap<>();

  /** The types that are extended raw, and those above them, which are erased too (JLS 4.8). */
  private final Set<E> raw = new HashSet<>();

  Supertypes(TypeModel<E> structure, E start) {
    this.structure = structure;
    types.add(start);
    reachedFrom.put(start, start);
    arguments.put(start, Map.of());
    for (int i = 0; i < types.size(); i++) {
      E type = types.get(i);
      E superclass = structure.superclass(type);
      if (superclass != null) {
        reach(superclass, type);
      }
      for (E implemented : structure.interfaces(type)) {
        reach(implemented, type);
      }
    }
  }

  private void reach(E supertype, E subtype) {
    if (reachedFrom.putIfAbsent(supertype, subtype) == null) {
      types.add(supertype);
    }
  }

  /** The class itself comes first; at equal distance a superclass precedes interfaces. */
  List<E> types() {
    return types;
  }

  /** The erased parameters of a method of one of these types, as a member of the class. */
  List<String> parametersAsMember(E method) {
    Map<Shape.Variable<E>, String> known = argumentsOf(structure.owner(method));
    List<String> parameters = new ArrayList<>();
    for (Shape<E> parameter : structure.genericParameters(method)) {
      parameters.add(erase(parameter, known, 0));
    }
    return parameters;
  }

  private Map<Shape.Variable<E>, String> argumentsOf(E type) {
    Deque<E> way = new ArrayDeque<>();
    E subtype = type;
    while (!arguments.containsKey(subtype)) {
      way.push(subtype);
      subtype = requireNonNull(reachedFrom.get(subtype));
    }
    Map<Shape.Variable<E>, String> known = arguments.get(subtype);
    for (E supertype : way) {
      Map<Shape.Variable<E>, String> erased = new HashMap<>();
      if (!raw.contains(subtype)) {
        for (var argument : structure.typeArguments(subtype, supertype).entrySet()) {
          erased.put(argument.getKey(), erase(argument.getValue(), known, 0));
        }
      }
      if (raw.contains(subtype) || (erased.isEmpty() && structure.isGeneric(supertype))) {
        raw.add(supertype);
      }
      arguments.put(supertype, erased);
      known = erased;
      subtype = supertype;
    }
    return known;
  }

  private String erase(Shape<E> shape, Map<Shape.Variable<E>, String> known, int depth) {
    if (shape instanceof Shape.Named<E> named) {
      return named.typeName();
    }
    if (shape instanceof Shape.ArrayOf<E> array) {
      return erase(array.component(), known, depth) + "[]";
    }
    Shape.Variable<E> variable = (Shape.Variable<E>) shape;
    String argument = known.get(variable);
    if (argument != null) {
      return argument;
    }
    return depth == MAX_BOUND_DEPTH
        ? "java.lang.Object"
        : erase(structure.firstBound(variable), known, depth + 1);
  }
}
