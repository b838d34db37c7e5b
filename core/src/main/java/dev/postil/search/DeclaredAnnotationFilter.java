package dev.postil.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Picks out the annotations on an element that matter to a search: those of the target type, and
 * those that lead to it if the search follows meta-annotations. It looks inside containers.
 */
final class DeclaredAnnotationFilter<E, A> {
  private static final String JDK_PACKAGE = "java.lang.annotation.";

  private final AnnotationModel<E, A> model;
  private final SearchOptions options;
  private final E target;
  private final Map<E, Boolean> leadsToTarget = new HashMap<>();
  private final Map<E, List<DeclaredAnnotation<E, A>>> inheritable = new HashMap<>();

  DeclaredAnnotationFilter(AnnotationModel<E, A> model, SearchOptions options, E target) {
    this.model = model;
    this.options = options;
    this.target = target;
    leadsToTarget.put(target, true);
  }

  /** Those written on an element, in class file order. */
  List<DeclaredAnnotation<E, A>> declaredOn(E element) {
    return among(model.declared(element), element);
  }

  /** As {@link #declaredOn}, for only these annotations of the element. */
  List<DeclaredAnnotation<E, A>> among(List<A> annotations, E element) {
    List<DeclaredAnnotation<E, A>> uses = new ArrayList<>(1);
    for (int i = 0; i < annotations.size(); i++) {
      A annotation = annotations.get(i);
      E type = model.typeOf(annotation);
      if (isSkipped(type)) {
        continue;
      }
      if (isRelevant(type)) {
        uses.add(new DeclaredAnnotation<>(annotation, type, element, null));
      }
      if (containsRelevant(type)) {
        for (A repeat :
            isTargetsContainer(type)
                ? model.repeats(annotation, target)
                : model.contents(annotation)) {
          if (isRelevant(model.typeOf(repeat))) {
            uses.add(new DeclaredAnnotation<>(repeat, model.typeOf(repeat), element, annotation));
          }
        }
      }
    }
    return uses;
  }

  /** Those on an element, then the {@code @Inherited} ones that no nearer class hides. */
  List<DeclaredAnnotation<E, A>> associatedWith(E element) {
    List<DeclaredAnnotation<E, A>> own = declaredOn(element);
    if (!options.metaAnnotations() && (!own.isEmpty() || !model.lookupRules(target).inherited())) {
      return own;
    }
    E superclass = model.superclass(element);
    return superclass == null ? own : appendUnhidden(own, inheritableFrom(superclass));
  }

  private List<DeclaredAnnotation<E, A>> inheritableFrom(E superclass) {
    return new InheritanceCache<E, DeclaredAnnotation<E, A>>(model, inheritable) {
      @Override
      List<DeclaredAnnotation<E, A>> combine(E type, List<DeclaredAnnotation<E, A>> above) {
        List<DeclaredAnnotation<E, A>> own = new ArrayList<>();
        for (DeclaredAnnotation<E, A> use : declaredOn(type)) {
          if (model.lookupRules(use.type()).inherited()) {
            own.add(use);
          }
        }
        return appendUnhidden(own, above);
      }
    }.of(superclass);
  }

  /** A class's own uses hide the inherited ones of the same type (JLS 9.6.4.3). */
  private List<DeclaredAnnotation<E, A>> appendUnhidden(
      List<DeclaredAnnotation<E, A>> own, List<DeclaredAnnotation<E, A>> inherited) {
    if (own.isEmpty()) {
      return inherited;
    }
    Set<E> hidden = new HashSet<>();
    for (DeclaredAnnotation<E, A> use : own) {
      hidden.add(use.type());
    }
    for (DeclaredAnnotation<E, A> use : inherited) {
      if (!hidden.contains(use.type())) {
        own.add(use);
      }
    }
    return own;
  }

  private boolean isTargetsContainer(E type) {
    return type.equals(model.lookupRules(target).container());
  }

  boolean containsRelevant(E type) {
    if (isTargetsContainer(type)) {
      return true;
    }
    if (!options.looksThroughOtherTypes()) {
      return false;
    }
    String named = options.legacyPairs().get(model.name(type));
    E repeated = model.lookupRules(type).repeated();
    if (repeated == null) {
      // If the type is missing, only the values of a use can show whether it is a container.
      return !model.isKnown(type) && (options.legacyContainers() || named != null);
    }
    boolean linked = type.equals(model.lookupRules(repeated).container());
    return (linked || options.legacyContainers() || model.name(repeated).equals(named))
        && isRelevant(repeated);
  }

  boolean isRelevant(E type) {
    if (!options.metaAnnotations()) {
      return type.equals(target);
    }
    if (!leadsToTarget.containsKey(type)) {
      classifyFrom(type);
    }
    return leadsToTarget.getOrDefault(type, false);
  }

  /** Visits each new type that {@code start} leads to, then marks those that reach the target. */
  private void classifyFrom(E start) {
    Map<E, List<E>> users = new HashMap<>();
    users.put(start, new ArrayList<>());
    List<E> visited = new ArrayList<>(List.of(start));
    List<E> relevant = new ArrayList<>();
    for (int i = 0; i < visited.size(); i++) {
      E type = visited.get(i);
      for (E meta : metaAnnotationTypes(type)) {
        Boolean known = leadsToTarget.get(meta);
        if (known == null) {
          if (users.putIfAbsent(meta, new ArrayList<>()) == null) {
            visited.add(meta);
          }
          requireNonNull(users.get(meta)).add(type);
        } else if (known) {
          relevant.add(type);
        }
      }
    }
    while (!relevant.isEmpty()) {
      E type = relevant.remove(relevant.size() - 1);
      if (leadsToTarget.put(type, true) == null) {
        relevant.addAll(requireNonNull(users.get(type)));
      }
    }
    for (E type : visited) {
      leadsToTarget.putIfAbsent(type, false);
    }
  }

  /** The types of the annotations on a type, and of those that may be inside them as repeats. */
  private List<E> metaAnnotationTypes(E type) {
    List<E> types = new ArrayList<>();
    for (A meta : model.declared(type)) {
      E metaType = model.typeOf(meta);
      if (isSkipped(metaType)) {
        continue;
      }
      types.add(metaType);
      E repeated = model.lookupRules(metaType).repeated();
      if (repeated != null) {
        types.add(repeated);
      } else if (!model.isKnown(metaType)) {
        for (A repeat : model.contents(meta)) {
          types.add(model.typeOf(repeat));
        }
      }
    }
    return types;
  }

  /** The JDK's meta-annotations lead only to each other, and reading them would slow a start. */
  private boolean isSkipped(E type) {
    return model.name(type).startsWith(JDK_PACKAGE) && !model.name(target).startsWith(JDK_PACKAGE);
  }
}
