package dev.postil.search;

import static java.util.Objects.requireNonNullElse;

import dev.postil.search.TypeModel.ElementKind;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Supertypes and overriding (JLS 8.4.8.1). It caches what it learns, so use it from one thread. */
public final class Hierarchy<E> {
  private final TypeModel<E> model;
  private final MethodTable<E> methods;
  private final PrimitiveOverrides<E> primitives;
  private final Map<E, Supertypes<E>> supertypes = new LruCache<>(16);

  /** Needed again for each parameter of a method, and for each method that it may override. */
  private final Map<E, Set<E>> overridden = new LruCache<>(16);

  /** Pairs of a method and one that it overrides. */
  private final Set<List<E>> knownOverrides = new HashSet<>();

  public Hierarchy(TypeModel<E> model) {
    this.model = model;
    this.methods = new MethodTable<>(model);
    this.primitives = new PrimitiveOverrides<>(model, methods);
  }

  /** An element and those it extends or overrides, each once, nearest first. */
  public List<E> of(E element) {
    ElementKind kind = model.elementKind(element);
    if (kind == ElementKind.TYPE) {
      return supertypesOf(element).types();
    }
    if (kind == ElementKind.METHOD) {
      return List.copyOf(overriddenBy(element));
    }
    return kind == ElementKind.PARAMETER
        ? overriddenParameters(element)
        : model.hierarchyOfOther(element);
  }

  /**
   * Whether an interface's method is implemented, in {@code type}, by a method that {@code type}
   * inherits from a supertype which need not know the interface.
   */
  public boolean implementsIn(E type, E method, E interfaceMethod) {
    if (!model.name(method).equals(model.name(interfaceMethod))
        || !model.isVirtual(method)
        || !model.isVirtual(interfaceMethod)
        || !Modifier.isPublic(model.modifiers(method))) {
      return false;
    }
    // The compiler puts the bridge in the first class that inherits both, which may be a
    // superclass.
    for (E each : AnnotationPresence.superclassChain(model, type)) {
      Supertypes<E> context = supertypesOf(each);
      if (!context.contains(model.owner(method))
          || !context.contains(model.owner(interfaceMethod))) {
        return false;
      }
      if (isSubsignature(each, context.parametersAsMember(method), interfaceMethod)) {
        return true;
      }
    }
    return false;
  }

  /** A quick test that is false only if the method overrides nothing. */
  boolean mayOverride(E method) {
    return methods.mayBeDeclaredAbove(model.owner(method), model.name(method));
  }

  /** Those among the {@link #overridable} methods of supertypes that a method overrides. */
  List<E> overriddenAmong(E method, List<E> candidates) {
    List<String> parameters = model.erasedParameters(method);
    List<E> result = new ArrayList<>();
    Set<E> all = null;
    for (E candidate : candidates) {
      boolean plain =
          parameters.equals(model.erasedParameters(candidate))
              && isVisible(candidate, model.owner(method));
      if (!plain && all == null && !overridesThroughSuperclass(method, candidate)) {
        all = overriddenBy(method); // The quick ways have failed.
      }
      if (plain || all == null || all.contains(candidate)) {
        result.add(candidate);
      }
    }
    return result;
  }

  /** Overriding is transitive, so a chain of plain overrides needs only its top to be decided. */
  private boolean overridesThroughSuperclass(E method, E candidate) {
    Set<List<E>> chain = new HashSet<>();
    E top = method;
    while (chain.add(List.of(top, candidate))
        && !knownOverrides.contains(List.of(top, candidate))) {
      top = requireNonNullElse(sameInSuperclass(top), top);
    }
    if (knownOverrides.contains(List.of(top, candidate)) || overriddenBy(top).contains(candidate)) {
      knownOverrides.addAll(chain);
      return true;
    }
    return false;
  }

  /** The method of the direct superclass that this one overrides with the same erasure. */
  private @Nullable E sameInSuperclass(E method) {
    E superclass = model.superclass(model.owner(method));
    List<String> parameters = model.erasedParameters(method);
    for (E above :
        superclass == null
            ? List.<E>of()
            : overridable(superclass, model.name(method), parameters.size())) {
      if (model.erasedParameters(above).equals(parameters)
          && isVisible(above, model.owner(method))) {
        return above;
      }
    }
    return null;
  }

  /** The methods of a class that one with this name and number of parameters could override. */
  List<E> overridable(E type, String name, int parameterCount) {
    List<E> candidates = new ArrayList<>();
    for (E method : methods.named(type, name)) {
      if (model.isVirtual(method)
          && !model.isBridge(method)
          && model.erasedParameters(method).size() == parameterCount) {
        candidates.add(method);
      }
    }
    return candidates;
  }

  private Supertypes<E> supertypesOf(E type) {
    Supertypes<E> known = supertypes.get(type);
    if (known == null) {
      known = new Supertypes<>(model, type);
      supertypes.put(type, known);
    }
    return known;
  }

  private List<E> overriddenParameters(E parameter) {
    E method = model.owner(parameter);
    if (model.elementKind(method) != ElementKind.METHOD) {
      return List.of(parameter);
    }
    int position = model.parameters(method).indexOf(parameter);
    List<E> parameters = new ArrayList<>();
    for (E each : overriddenBy(method)) {
      parameters.add(model.parameters(each).get(position));
    }
    return parameters;
  }

  /** A method and those that it overrides, nearest first. */
  private Set<E> overriddenBy(E method) {
    Set<E> known = overridden.get(method);
    if (known == null) {
      known = model.isVirtual(method) ? findOverridden(method) : Set.of(method);
      overridden.put(method, known);
    }
    return known;
  }

  private Set<E> findOverridden(E method) {
    List<E> types = supertypesOf(model.owner(method)).types();
    Set<E> candidates = new LinkedHashSet<>();
    if (!model.isBridge(method)) {
      candidates.add(method);
      types = types.subList(1, types.size());
    }
    for (E type : types) {
      candidates.addAll(
          overridable(type, model.name(method), model.erasedParameters(method).size()));
    }
    Set<E> unmatched = new LinkedHashSet<>(candidates);
    List<E> matched = new ArrayList<>();
    if (model.isBridge(method)) {
      addBridged(method, unmatched, matched);
    } else {
      unmatched.remove(method);
      matched.add(method);
    }
    // Overriding is transitive, also across packages and through an erased signature.
    for (int i = 0; i < matched.size(); i++) {
      E each = matched.get(i);
      moveOverridden(model.owner(each), model.erasedParameters(each), unmatched, matched);
    }
    candidates.removeAll(unmatched);
    return candidates.isEmpty() ? Set.of(method) : candidates;
  }

  /** A bridge only copies annotations, so it is searched as the declarations that it stands for. */
  private void addBridged(E bridge, Set<E> unmatched, List<E> matched) {
    E owner = model.owner(bridge);
    Supertypes<E> context = supertypesOf(owner);
    moveOverridden(owner, model.erasedParameters(bridge), unmatched, matched);
    for (E declaration : List.copyOf(matched)) {
      moveOverridden(owner, context.parametersAsMember(declaration), unmatched, matched);
      for (E target : List.copyOf(unmatched)) {
        List<String> parameters = model.erasedParameters(target);
        if (primitives.bridges(context, declaration, parameters)) {
          moveOverridden(owner, parameters, unmatched, matched);
        }
      }
    }
  }

  /** Moves the methods that one with these parameters in {@code type} would be, or override. */
  private void moveOverridden(E type, List<String> parameters, Set<E> unmatched, List<E> matched) {
    for (Iterator<E> candidates = unmatched.iterator(); candidates.hasNext(); ) {
      E candidate = candidates.next();
      if (isVisible(candidate, type) && isSubsignature(type, parameters, candidate)) {
        candidates.remove();
        matched.add(candidate);
      }
    }
  }

  private boolean isVisible(E method, E from) {
    return (model.modifiers(method) & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        || model.samePackage(from, model.owner(method));
  }

  /** JLS 8.4.2, against a method as a member of {@code type}. False if it is not in a supertype. */
  private boolean isSubsignature(E type, List<String> parameters, E method) {
    List<String> erased = model.erasedParameters(method);
    boolean sameErasure = erased.equals(parameters);
    if (!sameErasure
        && !PrimitiveOverrides.equalAfterBoxing(parameters, erased, false)
        && model.signature(method) == null) {
      return false; // This spares a plain overload the walk of the supertypes.
    }
    Supertypes<E> context = supertypesOf(type);
    return context.contains(model.owner(method))
        && (sameErasure
            || context.parametersAsMember(method).equals(parameters)
            || primitives.bridges(context, method, parameters));
  }
}
