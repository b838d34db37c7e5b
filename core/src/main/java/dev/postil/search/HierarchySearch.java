package dev.postil.search;

import dev.postil.search.TypeModel.ElementKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lists the part of an element's {@link Hierarchy} that has relevant annotations. It looks for
 * those first, since they are rare and deciding what a method overrides is costly.
 */
final class HierarchySearch<E> {
  /** In place of a parameter's position, stands for the method itself. */
  private static final int METHOD = -1;

  private final TypeModel<E> model;
  private final DeclaredAnnotationFilter<E, ?> uses;
  private final Hierarchy<E> hierarchy;
  private final SupertypeFilter<E> annotatedTypes;
  private final Map<String, AnnotatedMethods> annotatedMethods = new LruCache<>(64);

  HierarchySearch(TypeModel<E> model, DeclaredAnnotationFilter<E, ?> uses) {
    this.model = model;
    this.uses = uses;
    this.hierarchy = new Hierarchy<>(model);
    this.annotatedTypes =
        new SupertypeFilter<>(model) {
          @Override
          boolean accepts(E type) {
            return !uses.declaredOn(type).isEmpty();
          }
        };
  }

  /** As {@link Hierarchy#of}, but it may leave out elements that have no relevant annotation. */
  List<E> of(E element) {
    ElementKind kind = model.elementKind(element);
    List<E> elements = new ArrayList<>(List.of(element));
    if (kind == ElementKind.TYPE) {
      elements.addAll(annotatedTypes.above(element));
      return elements;
    }
    E method = kind == ElementKind.PARAMETER ? model.owner(element) : element;
    if (model.elementKind(method) != ElementKind.METHOD
        || !model.isVirtual(method)
        || model.isBridge(method)) {
      return hierarchy.of(element);
    }
    int position =
        kind == ElementKind.PARAMETER ? model.parameters(method).indexOf(element) : METHOD;
    if (hierarchy.mayOverride(method)) {
      AnnotatedMethods annotated = annotatedMethods(method, position);
      List<E> candidates = new ArrayList<>();
      for (E type : annotated.above(model.owner(method))) {
        candidates.addAll(annotated.in(type));
      }
      for (E overridden : hierarchy.overriddenAmong(method, candidates)) {
        elements.add(annotated.elementOf(overridden));
      }
    }
    return elements;
  }

  private AnnotatedMethods annotatedMethods(E method, int position) {
    int parameterCount = model.erasedParameters(method).size();
    String key = model.name(method) + "/" + parameterCount + "/" + position;
    AnnotatedMethods known = annotatedMethods.get(key);
    if (known == null) {
      known = new AnnotatedMethods(model.name(method), parameterCount, position);
      annotatedMethods.put(key, known);
    }
    return known;
  }

  /** The methods of one name and arity that have a relevant annotation at one position. */
  private final class AnnotatedMethods extends SupertypeFilter<E> {
    private final String name;
    private final int parameterCount;
    private final int position;
    private final Map<E, List<E>> byType = new HashMap<>();

    AnnotatedMethods(String name, int parameterCount, int position) {
      super(model);
      this.name = name;
      this.parameterCount = parameterCount;
      this.position = position;
    }

    @Override
    boolean accepts(E type) {
      List<E> annotated = new ArrayList<>();
      for (E method : hierarchy.overridable(type, name, parameterCount)) {
        if (!uses.declaredOn(elementOf(method)).isEmpty()) {
          annotated.add(method);
        }
      }
      if (!annotated.isEmpty()) {
        byType.put(type, annotated);
      }
      return !annotated.isEmpty();
    }

    List<E> in(E type) {
      return byType.getOrDefault(type, List.of());
    }

    E elementOf(E method) {
      return position == METHOD ? method : model.parameters(method).get(position);
    }
  }
}
