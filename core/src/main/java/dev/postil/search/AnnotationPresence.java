package dev.postil.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The JDK's kinds of presence (see {@link java.lang.reflect.AnnotatedElement}), and {@code list}.
 */
public final class AnnotationPresence {
  private AnnotationPresence() {}

  /** As {@code getAnnotations}: inherited ones first, each replaced in place by a nearer one. */
  public static <E, A> List<A> present(AnnotationModel<E, A> model, E element) {
    List<E> chain = superclassChain(model, element);
    Map<E, A> byType = new LinkedHashMap<>();
    for (int i = chain.size() - 1; i > 0; i--) {
      for (A annotation : model.declared(chain.get(i))) {
        E type = model.typeOf(annotation);
        if (model.info(type).inherited()) {
          byType.put(type, annotation);
        }
      }
    }
    List<A> declared = model.declared(element);
    if (byType.isEmpty()) {
      return declared;
    }
    List<A> duplicates = new ArrayList<>();
    Set<E> seen = new HashSet<>();
    for (A annotation : declared) {
      E type = model.typeOf(annotation);
      if (seen.add(type)) {
        byType.put(type, annotation);
      } else {
        duplicates.add(annotation);
      }
    }
    List<A> present = new ArrayList<>(byType.values());
    present.addAll(duplicates);
    return present;
  }

  /** The annotations written on an element, with implicit containers replaced by their contents. */
  public static <E, A> List<A> asWritten(AnnotationModel<E, A> model, E element) {
    List<A> written = new ArrayList<>();
    for (A annotation : model.declared(element)) {
      if (model.info(model.typeOf(annotation)).implicitContainer()) {
        written.addAll(model.contents(annotation));
      } else {
        written.add(annotation);
      }
    }
    return List.copyOf(written);
  }

  /** An element and its superclasses, nearest first. Class files can form a cycle; this ends. */
  static <E> List<E> superclassChain(TypeModel<E> model, E element) {
    Set<E> chain = new LinkedHashSet<>();
    E next = element;
    while (next != null && chain.add(next)) {
      next = model.superclass(next);
    }
    return List.copyOf(chain);
  }
}
