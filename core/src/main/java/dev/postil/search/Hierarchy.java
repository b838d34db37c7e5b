package dev.postil.search;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Supertypes and overriding (JLS 8.4.8.1). It remembers types, so use it from one thread. */
public final class Hierarchy<E> {
  private final TypeModel<E> structure;
  private final PrimitiveOverrides<E> primitives;
  private final Map<E, Supertypes<E>> supertypes = new HashMap<>();

  /** A method is asked about once for each parameter, and again for each that overrides it. */
  private final Map<E, List<E>> declarationsOfItself = new HashMap<>();

  public Hierarchy(TypeModel<E> structure) {
    this.structure = structure;
    this.primitives = new PrimitiveOverrides<>(structure);
  }

  /** An element and those it extends or overrides, each once, nearest first. */
  public List<E> of(E element) {
    return switch (structure.role(element)) {
      case TYPE -> supertypesOf(element).types();
      case METHOD -> overridden(element);
      case PARAMETER -> overriddenParameters(element);
      case OTHER -> structure.relatives(element);
    };
  }

  /**
   * Whether an interface's method is implemented, in {@code type}, by a method that {@code type}
   * inherits from a supertype which need not know the interface.
   */
  public boolean implementsIn(E type, E method, E interfaceMethod) {
    if (!structure.name(method).equals(structure.name(interfaceMethod))
        || !structure.isVirtual(method)
        || !structure.isVirtual(interfaceMethod)
        || !Modifier.isPublic(structure.modifiers(method))) {
      return false;
    }
    // A bridge stands in the class where the two methods meet, which may be a superclass.
    List<E> owners = List.of(structure.owner(method), structure.owner(interfaceMethod));
    return AnnotationPresence.superclassChain(structure, type).stream()
        .map(this::supertypesOf)
        .filter(context -> context.types().containsAll(owners))
        .anyMatch(context -> matches(context, interfaceMethod, context.parametersAsMember(method)));
  }

  private Supertypes<E> supertypesOf(E type) {
    return supertypes.computeIfAbsent(type, start -> new Supertypes<>(structure, start));
  }

  private List<E> overriddenParameters(E parameter) {
    E method = structure.owner(parameter);
    if (structure.role(method) != TypeModel.Role.METHOD) {
      return List.of(parameter);
    }
    int position = structure.parameters(method).indexOf(parameter);
    List<E> parameters = new ArrayList<>();
    for (E each : overridden(method)) {
      parameters.add(structure.parameters(each).get(position));
    }
    return parameters;
  }

  private List<E> overridden(E method) {
    if (!structure.isVirtual(method)) {
      return List.of(method);
    }
    List<E> found = structure.isBridge(method) ? bridged(method) : new ArrayList<>(List.of(method));
    if (found.isEmpty()) {
      return List.of(method);
    }
    // Overriding is transitive, also across packages and through an erased signature.
    for (int i = 0; i < found.size(); i++) {
      for (E candidate : declarations(found.get(i))) {
        if (!found.contains(candidate)) {
          found.add(candidate);
        }
      }
    }
    List<E> order = supertypesOf(structure.owner(method)).types();
    found.sort(Comparator.comparingInt(each -> order.indexOf(structure.owner(each))));
    return found;
  }

  /** A bridge only copies annotations, so it is searched as the declarations that it stands for. */
  private List<E> bridged(E bridge) {
    Supertypes<E> context = supertypesOf(structure.owner(bridge));
    List<E> sameErasure = declarations(bridge);
    Set<E> found = new LinkedHashSet<>(sameErasure);
    for (E declaration : sameErasure) {
      found.addAll(declarations(bridge, context.parametersAsMember(declaration)));
      for (E type : context.types()) {
        for (E target : structure.methods(type, structure.name(bridge))) {
          List<String> parameters = structure.erasedParameters(target);
          if (primitives.bridges(context, declaration, parameters)) {
            found.addAll(declarations(bridge, parameters));
          }
        }
      }
    }
    return new ArrayList<>(found);
  }

  private List<E> declarations(E method) {
    return declarationsOfItself.computeIfAbsent(
        method, each -> declarations(each, structure.erasedParameters(each)));
  }

  /** The methods with this one's name and these parameters that its class declares or overrides. */
  private List<E> declarations(E method, List<String> parameters) {
    E owner = structure.owner(method);
    Supertypes<E> context = supertypesOf(owner);
    List<E> found = new ArrayList<>();
    for (E type : context.types()) {
      for (E candidate : structure.methods(type, structure.name(method))) {
        boolean visible =
            (structure.modifiers(candidate) & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                || structure.samePackage(owner, type);
        if (visible
            && structure.isVirtual(candidate)
            && !structure.isBridge(candidate)
            && matches(context, candidate, parameters)) {
          found.add(candidate);
        }
      }
    }
    return found;
  }

  private boolean matches(Supertypes<E> context, E candidate, List<String> parameters) {
    List<String> erased = structure.erasedParameters(candidate);
    return erased.size() == parameters.size()
        && (erased.equals(parameters)
            || context.parametersAsMember(candidate).equals(parameters)
            || primitives.bridges(context, candidate, parameters));
  }
}
