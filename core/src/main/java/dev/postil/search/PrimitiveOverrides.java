package dev.postil.search;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;

/**
 * Kotlin overrides {@code delete(T)}, where {@code T} is {@code Long}, with {@code delete(long)}.
 * In Java that would be an overload. The sign of an override is a bridge that no other method
 * accounts for.
 */
final class PrimitiveOverrides<E> {
  private static final Map<String, String> BOXES =
      Map.of(
          "boolean", "java.lang.Boolean",
          "byte", "java.lang.Byte",
          "char", "java.lang.Character",
          "short", "java.lang.Short",
          "int", "java.lang.Integer",
          "long", "java.lang.Long",
          "float", "java.lang.Float",
          "double", "java.lang.Double");

  private final TypeModel<E> structure;

  PrimitiveOverrides(TypeModel<E> structure) {
    this.structure = structure;
  }

  /** Whether the class of {@code context} bridges a method to one with these parameters. */
  boolean bridges(Supertypes<E> context, E overridden, List<String> parameters) {
    if (parameters.stream().noneMatch(BOXES::containsKey)) {
      return false;
    }
    List<String> boxed = context.parametersAsMember(overridden);
    E type = context.types().get(0);
    if (!fit(parameters, boxed) || !hasBridgeFor(type, overridden)) {
      return false;
    }
    for (E owner : AnnotationPresence.superclassChain(structure, type)) {
      for (E rival : structure.methods(owner, structure.name(overridden))) {
        if (!structure.isVirtual(rival) || structure.isBridge(rival)) {
          continue;
        }
        List<String> rivals = context.parametersAsMember(rival);
        if (!rivals.equals(parameters) && fit(rivals, boxed)) {
          // The bridge calls the rival, unless that is overridden here too.
          return !owner.equals(type) && hasBridgeFor(type, rival) && !isMadePublic(type, rival);
        }
      }
    }
    return true;
  }

  private static boolean fit(List<String> parameters, List<String> boxed) {
    if (parameters.size() != boxed.size()) {
      return false;
    }
    for (int i = 0; i < boxed.size(); i++) {
      String parameter = parameters.get(i);
      if (!boxed.get(i).equals(parameter) && !boxed.get(i).equals(BOXES.get(parameter))) {
        return false;
      }
    }
    return true;
  }

  private boolean hasBridgeFor(E type, E method) {
    for (E bridge : structure.methods(type, structure.name(method))) {
      if (structure.isBridge(bridge)
          && structure.erasedParameters(bridge).equals(structure.erasedParameters(method))
          && structure.memberType(bridge).equals(structure.memberType(method))) {
        return true;
      }
    }
    return false;
  }

  /** javac gives a public class a bridge to each public method of a superclass that is not. */
  private boolean isMadePublic(E type, E inherited) {
    return isPublic(type)
        && isPublic(inherited)
        && !isPublic(structure.owner(inherited))
        && !Modifier.isAbstract(structure.modifiers(inherited));
  }

  private boolean isPublic(E element) {
    return Modifier.isPublic(structure.modifiers(element));
  }
}
