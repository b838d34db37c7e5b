package dev.postil.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out what subclasses inherit from a class, once for each class and from the top. */
abstract class InheritanceCache<E, T> {
  private final TypeModel<E> model;
  private final Map<E, List<T>> cache;

  InheritanceCache(TypeModel<E> model, Map<E, List<T>> cache) {
    this.model = model;
    this.cache = cache;
  }

  /** What subclasses inherit from a class, given what it inherits from its superclass. */
  abstract List<T> combine(E type, List<T> inherited);

  final List<T> of(E type) {
    Set<E> chain = new LinkedHashSet<>();
    E next = type;
    while (next != null && !cache.containsKey(next) && chain.add(next)) {
      next = model.superclass(next);
    }
    // Damaged class files can extend each other. The result then depends on where the walk began.
    boolean cyclic = chain.contains(next);
    List<T> inheritable = next == null ? List.of() : cache.getOrDefault(next, List.of());
    List<E> classes = new ArrayList<>(chain);
    Collections.reverse(classes);
    for (E each : classes) {
      inheritable = combine(each, inheritable);
      if (!cyclic) {
        cache.put(each, inheritable);
      }
    }
    return inheritable;
  }
}
