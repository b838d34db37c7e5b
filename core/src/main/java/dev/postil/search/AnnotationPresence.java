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
    E superclass = model.superclass(element);
    return override(
        model,
        superclass == null ? List.of() : inheritableFrom(model, superclass),
        model.declared(element));
  }

  /** The {@code @Inherited} annotations that are present on a class. */
  private static <E, A> List<A> inheritableFrom(AnnotationModel<E, A> model, E type) {
    return new InheritanceCache<E, A>(model, model.inheritableCache(type)) {
      @Override
      List<A> combine(E each, List<A> above) {
        Map<E, A> own = new LinkedHashMap<>();
        for (A annotation : model.declared(each)) {
          if (model.lookupRules(model.typeOf(annotation)).inherited()) {
            own.put(model.typeOf(annotation), annotation);
          }
        }
        return override(model, above, List.copyOf(own.values()));
      }
    }.of(type);
  }

  /** A damaged class file can declare a type twice, and then the second one comes last. */
  private static <E, A> List<A> override(
      AnnotationModel<E, A> model, List<A> inherited, List<A> declared) {
    if (inherited.isEmpty() || declared.isEmpty()) {
      return inherited.isEmpty() ? declared : inherited;
    }
    Map<E, A> byType = new LinkedHashMap<>();
    for (A annotation : inherited) {
      byType.put(model.typeOf(annotation), annotation);
    }
    List<A> duplicates = new ArrayList<>();
    Set<E> seen = new HashSet<>();
    for (A annotation : declared) {
      if (seen.add(model.typeOf(annotation))) {
        byType.put(model.typeOf(annotation), annotation);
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
      if (model.lookupRules(model.typeOf(annotation)).implicitContainer()) {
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
