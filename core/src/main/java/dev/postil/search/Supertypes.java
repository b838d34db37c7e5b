package dev.postil.search;

import static java.util.Objects.requireNonNull;

import dev.postil.generics.Signature;
import dev.postil.generics.Signature.TypeParameter;
import dev.postil.generics.TypeTree;
import dev.postil.generics.TypeTree.ArrayOf;
import dev.postil.generics.TypeTree.Named;
import dev.postil.generics.TypeTree.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class and all its supertypes, nearest first, with the type arguments that reach each one. */
final class Supertypes<E> {
  private static final String OBJECT = "java.lang.Object";

  /** Limits a walk through bounds or enclosing elements, which a damaged class can make cyclic. */
  private static final int MAX_DEPTH = 255;

  private final TypeModel<E> model;
  private final List<E> types = new ArrayList<>();
  private final Map<E, E> reachedFrom = new HashMap<>();

  /** For each supertype, the erased type arguments of it and of the classes around it. */
  private final Map<E, Map<E, List<String>>> arguments = new HashMap<>();

  /** The types that are extended raw, and those above them, which are erased too (JLS 4.8). */
  private final Set<E> raw = new HashSet<>();

  Supertypes(TypeModel<E> model, E start) {
    this.model = model;
    types.add(start);
    reachedFrom.put(start, start);
    arguments.put(start, Map.of());
    for (int i = 0; i < types.size(); i++) {
      E type = types.get(i);
      for (E supertype : direct(model, type)) {
        if (reachedFrom.putIfAbsent(supertype, type) == null) {
          types.add(supertype);
        }
      }
    }
  }

  /** The superclass, then the interfaces. */
  static <E> List<E> direct(TypeModel<E> model, E type) {
    List<E> direct = new ArrayList<>(model.interfaces(type));
    E superclass = model.superclass(type);
    if (superclass != null) {
      direct.add(0, superclass);
    }
    return direct;
  }

  boolean contains(E type) {
    return reachedFrom.containsKey(type);
  }

  /** The class itself comes first; at equal distance a superclass precedes interfaces. */
  List<E> types() {
    return types;
  }

  /** The erased parameters of a method of one of these types, as a member of the class. */
  List<String> parametersAsMember(E method) {
    List<String> erased = model.erasedParameters(method);
    Signature signature = model.signature(method);
    if (signature == null || signature.parameters().size() != erased.size()) {
      return erased;
    }
    for (TypeTree<String> parameter : signature.parameters()) {
      // Only a type variable, or an array of one, can erase to something else in a subtype.
      if (!(parameter instanceof Named)) {
        return erase(signature.parameters(), method, argumentsOf(model.owner(method)));
      }
    }
    return erased;
  }

  private Map<E, List<String>> argumentsOf(E type) {
    Deque<E> path = new ArrayDeque<>();
    E subtype = type;
    while (!arguments.containsKey(subtype)) {
      path.push(subtype);
      subtype = requireNonNull(reachedFrom.get(subtype));
    }
    Map<E, List<String>> known = arguments.get(subtype);
    for (E supertype : path) {
      known = raw.contains(subtype) ? Map.of() : argumentsGiven(subtype, supertype, known);
      if (raw.contains(subtype) || (known.isEmpty() && !typeParameters(supertype).isEmpty())) {
        raw.add(supertype);
      }
      arguments.put(supertype, known);
      subtype = supertype;
    }
    return known;
  }

  /** The arguments that a class gives to a direct supertype and to the classes around that. */
  private Map<E, List<String>> argumentsGiven(E type, E supertype, Map<E, List<String>> known) {
    Map<E, List<String>> given = new HashMap<>();
    Signature signature = model.signature(type);
    for (TypeTree<String> each :
        signature == null ? List.<TypeTree<String>>of() : signature.types()) {
      if (each instanceof Named<String> named && named.type().equals(model.name(supertype))) {
        E generic = supertype;
        for (Named<String> level = named; level != null && generic != null; level = level.owner()) {
          int count = level.arguments().size();
          if (count > 0 && count == typeParameters(generic).size()) {
            given.put(generic, erase(level.arguments(), type, known));
          }
          generic = level.owner() == null ? null : enclosingClass(generic);
        }
      }
    }
    return given;
  }

  private @Nullable E enclosingClass(E type) {
    E enclosing = model.enclosingElement(type);
    return enclosing == null || model.elementKind(enclosing) == TypeModel.ElementKind.TYPE
        ? enclosing
        : model.enclosingElement(enclosing);
  }

  private List<TypeParameter> typeParameters(E declaration) {
    Signature signature = model.signature(declaration);
    return signature == null ? List.of() : signature.typeParameters();
  }

  private List<String> erase(List<TypeTree<String>> generic, E scope, Map<E, List<String>> known) {
    List<String> erased = new ArrayList<>();
    for (TypeTree<String> type : generic) {
      erased.add(erase(type, scope, known, 0));
    }
    return erased;
  }

  /** JLS 4.6, after each variable that has a known argument is replaced by it. */
  private String erase(TypeTree<String> type, E scope, Map<E, List<String>> known, int depth) {
    if (type instanceof Named<String> named) {
      return named.type();
    }
    if (type instanceof ArrayOf<String> array) {
      return erase(array.component(), scope, known, depth + 1) + "[]";
    }
    return type instanceof Variable<String> variable
        ? eraseVariable(variable.name(), scope, known, depth)
        : OBJECT;
  }

  private String eraseVariable(String name, E scope, Map<E, List<String>> known, int depth) {
    E declaration = scope;
    for (int steps = depth; declaration != null && steps < MAX_DEPTH; steps++) {
      List<TypeParameter> declared = typeParameters(declaration);
      for (int i = 0; i < declared.size(); i++) {
        if (declared.get(i).name().equals(name)) {
          List<String> given = known.get(declaration);
          List<TypeTree<String>> bounds = declared.get(i).bounds();
          if (given != null) {
            return given.get(i);
          }
          return bounds.isEmpty() ? OBJECT : erase(bounds.get(0), declaration, known, steps + 1);
        }
      }
      declaration = model.enclosingElement(declaration);
    }
    return OBJECT;
  }
}
