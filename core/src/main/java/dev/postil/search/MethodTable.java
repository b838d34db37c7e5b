package dev.postil.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the methods that classes declare by name, without a scan of a class for each name. */
final class MethodTable<E> implements Comparator<E> {
  private final TypeModel<E> model;
  private final Map<E, Map<String, List<E>>> byType = new LruCache<>(1024);

  /** The classes that were seen as supertypes, and for each name up to two that declare it. */
  private final Set<E> supertypes = new HashSet<>();

  private final Map<String, List<E>> declaringTypes = new HashMap<>();

  MethodTable(TypeModel<E> model) {
    this.model = model;
  }

  /** In order of parameter types, since reflection's own order can change from run to run. */
  List<E> named(E type, String name) {
    return methodsOf(type).getOrDefault(name, List.of());
  }

  /** A quick test, false only if no supertype declares the name. It reads each supertype once. */
  boolean mayBeDeclaredAbove(E type, String name) {
    List<E> pending = Supertypes.direct(model, type);
    while (!pending.isEmpty()) {
      E supertype = pending.remove(pending.size() - 1);
      if (!supertypes.contains(supertype)) {
        for (String declared : methodsOf(supertype).keySet()) {
          List<E> known = declaringTypes.get(declared);
          declaringTypes.put(
              declared, known == null ? List.of(supertype) : List.of(known.get(0), supertype));
        }
        supertypes.add(supertype);
        pending.addAll(Supertypes.direct(model, supertype));
      }
    }
    return !declaringTypes.getOrDefault(name, List.of(type)).equals(List.of(type));
  }

  private Map<String, List<E>> methodsOf(E type) {
    Map<String, List<E>> byName = byType.get(type);
    if (byName == null) {
      byName = new HashMap<>();
      for (E method : model.methods(type)) {
        byName.putIfAbsent(model.name(method), new ArrayList<>(1));
        requireNonNull(byName.get(model.name(method))).add(method);
      }
      for (List<E> overloads : byName.values()) {
        overloads.sort(this);
      }
      byType.put(type, byName);
    }
    return byName;
  }

  @Override
  public int compare(E first, E second) {
    return sortKey(first).compareTo(sortKey(second));
  }

  private String sortKey(E method) {
    return String.join(",", model.erasedParameters(method)) + " " + model.memberType(method);
  }
}
