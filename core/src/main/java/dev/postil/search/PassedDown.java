package dev.postil.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out what a class passes down to its subclasses, once for each class and from the top. */
abstract class PassedDown<E, T> {
  private final TypeModel<E> model;
  private final Map<E, List<T>> cache;

  PassedDown(TypeModel<E> model, Map<E, List<T>> cache) {
    this.model = model;
    this.cache = cache;
  }

  /** What a class passes down, given what its superclass does. */
  abstract List<T> combine(E type, List<T> above);

  final List<T> of(E type) {
    Set<E> chain = new LinkedHashSet<>();
    E next = type;
    while (next != null && !cache.containsKey(next) && chain.add(next)) {
      next = model.superclass(next);
    }
    // Damaged class files can extend each other. The result then depends on where the walk began.
    boolean cyclic = chain.contains(next);
    List<T> passed = next == null ? List.of() : cache.getOrDefault(next, List.of());
    List<E> classes = new ArrayList<>(chain);
    Collections.reverse(classes);
    for (E each : classes) {
      passed = combine(each, passed);
      if (!cyclic) {
        cache.put(each, passed);
      }
    }
    return passed;
  }
}
