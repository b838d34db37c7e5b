package dev.postil.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the methods that a class declares by name, without a scan of the class for each name. */
final class MethodTable<E> implements Comparator<E> {
  private final TypeModel<E> model;
  private final Map<E, Map<String, List<E>>> byType = new RecentlyUsed<>(1024);

  MethodTable(TypeModel<E> model) {
    this.model = model;
  }

  /** In order of parameter types, since reflection's own order can change from run to run. */
  List<E> named(E type, String name) {
    Map<String, List<E>> byName = byType.get(type);
    if (byName == null) {
      byName = new HashMap<>();
      for (E method : model.methods(type)) {
        byName.putIfAbsent(model.name(method), new ArrayList<>(1));
        requireNonNull(byName.get(model.name(method))).add(method);
      }
      byType.put(type, byName);
    }
    List<E> overloads = new ArrayList<>(byName.getOrDefault(name, List.of()));
    overloads.sort(this);
    return overloads;
  }

  @Override
  public int compare(E first, E second) {
    return sortKey(first).compareTo(sortKey(second));
  }

  private String sortKey(E method) {
    return String.join(",", model.erasedParameters(method)) + " " + model.memberType(method);
  }
}
