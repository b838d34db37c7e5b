package dev.postil.search;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Supertypes and overriding (JLS 8.4.8.1). It caches what it learns, so use it from one thread. */
public final class Hierarchy<E> {
  private final TypeModel<E> model;
  private final KotlinPrimitiveOverrides<E> kotlin;
  private final Map<E, Supertypes<E>> supertypes = new HashMap<>();

  /** Needed again for each parameter of a method, and for each method that overrides it. */
  private final Map<E, List<E>> declarationCache = new HashMap<>();

  public Hierarchy(TypeModel<E> model) {
    this.model = model;
    this.kotlin = new KotlinPrimitiveOverrides<>(model);
  }

  /** An element and those it extends or overrides, each once, nearest first. */
  public List<E> of(E element) {
    return switch (model.elementKind(element)) {
      case TYPE -> supertypesOf(element).types();
      case METHOD -> overridden(element);
      case PARAMETER -> overriddenParameters(element);
      case OTHER -> model.hierarchyOfOther(element);
    };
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
    List<E> owners = List.of(model.owner(method), model.owner(interfaceMethod));
    return AnnotationPresence.superclassChain(model, type).stream()
        .map(this::supertypesOf)
        .filter(context -> context.types().containsAll(owners))
        .anyMatch(context -> matches(context, interfaceMethod, context.parametersAsMember(method)));
  }

  private Supertypes<E> supertypesOf(E type) {
    return supertypes.computeIfAbsent(type, start -> new Supertypes<>(model, start));
  }

  private List<E> overriddenParameters(E parameter) {
    E method = model.owner(parameter);
    if (model.elementKind(method) != TypeModel.ElementKind.METHOD) {
      return List.of(parameter);
    }
    int position = model.parameters(method).indexOf(parameter);
    List<E> parameters = new ArrayList<>();
    for (E each : overridden(method)) {
      parameters.add(model.parameters(each).get(position));
    }
    return parameters;
  }

  private List<E> overridden(E method) {
    if (!model.isVirtual(method)) {
      return List.of(method);
    }
    List<E> methods = model.isBridge(method) ? bridged(method) : new ArrayList<>(List.of(method));
    if (methods.isEmpty()) {
      return List.of(method);
    }
    // Overriding is transitive, also across packages and through an erased signature.
    for (int i = 0; i < methods.size(); i++) {
      for (E candidate : declarations(methods.get(i))) {
        if (!methods.contains(candidate)) {
          methods.add(candidate);
        }
      }
    }
    List<E> order = supertypesOf(model.owner(method)).types();
    methods.sort(Comparator.comparingInt(each -> order.indexOf(model.owner(each))));
    return methods;
  }

  /** A bridge only copies annotations, so it is searched as the declarations that it stands for. */
  private List<E> bridged(E bridge) {
    Supertypes<E> context = supertypesOf(model.owner(bridge));
    List<E> sameErasure = declarations(bridge);
    Set<E> methods = new LinkedHashSet<>(sameErasure);
    for (E declaration : sameErasure) {
      methods.addAll(declarations(bridge, context.parametersAsMember(declaration)));
      for (E type : context.types()) {
        for (E target : model.methods(type, model.name(bridge))) {
          List<String> parameters = model.erasedParameters(target);
          if (kotlin.bridges(context, declaration, parameters)) {
            methods.addAll(declarations(bridge, parameters));
          }
        }
      }
    }
    return new ArrayList<>(methods);
  }

  private List<E> declarations(E method) {
    return declarationCache.computeIfAbsent(
        method, each -> declarations(each, model.erasedParameters(each)));
  }

  /** The methods with this one's name and these parameters that its class declares or overrides. */
  private List<E> declarations(E method, List<String> parameters) {
    E owner = model.owner(method);
    Supertypes<E> context = supertypesOf(owner);
    List<E> methods = new ArrayList<>();
    for (E type : context.types()) {
      for (E candidate : model.methods(type, model.name(method))) {
        boolean visible =
            (model.modifiers(candidate) & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                || model.samePackage(owner, type);
        if (visible
            && model.isVirtual(candidate)
            && !model.isBridge(candidate)
            && matches(context, candidate, parameters)) {
          methods.add(candidate);
        }
      }
    }
    return methods;
  }

  private boolean matches(Supertypes<E> context, E candidate, List<String> parameters) {
    List<String> erased = model.erasedParameters(candidate);
    return erased.size() == parameters.size()
        && (erased.equals(parameters)
            || context.parametersAsMember(candidate).equals(parameters)
            || kotlin.bridges(context, candidate, parameters));
  }
}
