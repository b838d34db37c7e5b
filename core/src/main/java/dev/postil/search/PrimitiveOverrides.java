package dev.postil.search;

import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Kotlin and Scala override {@code delete(T)}, where {@code T} is {@code Long}, with {@code
 * delete(long)}. In Java that would be an overload. It is an override if the class has a bridge
 * {@code delete(Object)}, and no other method that the bridge could call.
 *
 * <p>Kotlin writes the box for {@code T} into the signature of the class. Scala writes {@code
 * Object}, which so may stand for any primitive.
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

  private final TypeModel<E> model;
  private final MethodTable<E> methods;

  PrimitiveOverrides(TypeModel<E> model, MethodTable<E> methods) {
    this.model = model;
    this.methods = methods;
  }

  /** Whether the class of {@code context} bridges a method to one with these parameters. */
  boolean bridges(Supertypes<E> context, E overridden, List<String> parameters) {
    if (Collections.disjoint(BOXES.keySet(), parameters)) {
      return false;
    }
    List<String> boxed = context.parametersAsMember(overridden);
    E type = context.types().get(0);
    // A method that fits the boxes exactly has no rival in one that only fits Object.
    boolean objectIsAnyBox = !equalAfterBoxing(parameters, boxed, false);
    if (!equalAfterBoxing(parameters, boxed, objectIsAnyBox) || !hasBridgeFor(type, overridden)) {
      return false;
    }
    for (E owner : AnnotationPresence.superclassChain(model, type)) {
      for (E overload : methods.named(owner, model.name(overridden))) {
        if (!model.isVirtual(overload) || model.isBridge(overload)) {
          continue;
        }
        List<String> overloadParameters = context.parametersAsMember(overload);
        if (!overloadParameters.equals(parameters)
            && equalAfterBoxing(overloadParameters, boxed, objectIsAnyBox)) {
          // The bridge calls this overload, unless that is overridden here too.
          return !owner.equals(type)
              && hasBridgeFor(type, overload)
              && !hasVisibilityBridge(type, overload);
        }
      }
    }
    return true;
  }

  static boolean equalAfterBoxing(
      List<String> parameters, List<String> boxed, boolean objectIsAnyBox) {
    if (parameters.size() != boxed.size()) {
      return false;
    }
    for (int i = 0; i < boxed.size(); i++) {
      String parameter = parameters.get(i);
      String box = BOXES.get(parameter);
      boolean fitsObject = objectIsAnyBox && box != null && boxed.get(i).equals("java.lang.Object");
      if (!boxed.get(i).equals(parameter) && !boxed.get(i).equals(box) && !fitsObject) {
        return false;
      }
    }
    return true;
  }

  private boolean hasBridgeFor(E type, E method) {
    for (E bridge : methods.named(type, model.name(method))) {
      if (model.isBridge(bridge)
          && model.erasedParameters(bridge).equals(model.erasedParameters(method))
          && model.memberType(bridge).equals(model.memberType(method))) {
        return true;
      }
    }
    return false;
  }

  /** javac gives a public class a bridge to each public method of a superclass that is not. */
  private boolean hasVisibilityBridge(E type, E inherited) {
    return isPublic(type)
        && isPublic(inherited)
        && !isPublic(model.owner(inherited))
        && !Modifier.isAbstract(model.modifiers(inherited));
  }

  private boolean isPublic(E element) {
    return Modifier.isPublic(model.modifiers(element));
  }
}
