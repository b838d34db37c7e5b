package dev.postil.search;

import dev.postil.search.AliasMerger.Merged;
import dev.postil.search.AliasTable.Slot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds one annotation type under one set of rules. It remembers what it learns of types, so use
 * one for many elements, from one thread.
 */
public final class AnnotationFinder<E, A> {
  private final AnnotationModel<E, A> view;
  private final SearchOptions rules;
  private final E target;
  private final Hierarchy<E> hierarchy;
  private final Map<E, Boolean> leadsToTarget = new HashMap<>();

  public AnnotationFinder(AnnotationModel<E, A> view, SearchOptions rules, E target) {
    this.view = view;
    this.rules = rules;
    this.target = target;
    this.hierarchy = new Hierarchy<>(view);
  }

  /** All hits, nearest first. */
  public List<Match<E, A>> find(E element) {
    if (!rules.hierarchy()) {
      return resolve(associated(element));
    }
    List<Match<E, A>> hits = new ArrayList<>();
    for (E level : hierarchy.of(element)) {
      hits.addAll(findDeclared(level));
    }
    return hits;
  }

  /** The hits that start on the element itself. */
  public List<Match<E, A>> findDeclared(E element) {
    return resolve(written(element, null));
  }

  /** Whether an annotation of this type can be a hit, hold one or lead to one. */
  public boolean matters(E type) {
    return isWanted(type) || holdsWanted(type);
  }

  /** The uses on an element, then the {@code @Inherited} ones that no nearer class hides. */
  private List<Match<E, A>> associated(E element) {
    List<Match<E, A>> uses = written(element, null);
    if (!rules.metaAnnotations() && (!uses.isEmpty() || !view.info(target).inherited())) {
      return uses;
    }
    List<E> chain = AnnotationPresence.superclassChain(view, element);
    for (E superclass : chain.subList(1, chain.size())) {
      Set<E> hidden = new HashSet<>();
      for (Match<E, A> use : uses) {
        hidden.add(view.typeOf(use.annotation()));
      }
      for (Match<E, A> use : written(superclass, null)) {
        E type = view.typeOf(use.annotation());
        if (view.info(type).inherited() && !hidden.contains(type)) {
          uses.add(use);
        }
      }
    }
    return uses;
  }

  /** The wanted annotations on an element and in its containers, in class file order. */
  private List<Match<E, A>> written(E element, @Nullable Match<E, A> via) {
    List<Match<E, A>> uses = new ArrayList<>();
    for (A annotation : view.declared(element)) {
      E type = view.typeOf(annotation);
      if (isWanted(type)) {
        uses.add(new Match<>(annotation, element, null, via));
      }
      if (holdsWanted(type)) {
        for (A repeat :
            isTargetsContainer(type)
                ? view.repeats(annotation, target)
                : view.contents(annotation)) {
          if (isWanted(view.typeOf(repeat))) {
            uses.add(new Match<>(repeat, element, annotation, via));
          }
        }
      }
    }
    return uses;
  }

  private boolean isTargetsContainer(E type) {
    return type.equals(view.info(target).container());
  }

  private boolean holdsWanted(E type) {
    if (isTargetsContainer(type)) {
      return true;
    }
    boolean legacy = rules.legacyContainers() || !rules.legacyPairs().isEmpty();
    if (!legacy && !rules.metaAnnotations()) {
      return false;
    }
    String named = rules.legacyPairs().get(view.name(type));
    E held = view.info(type).repeated();
    if (held == null) {
      // Without the type, only an annotation's own values can show its shape.
      return !view.isKnown(type) && (rules.legacyContainers() || named != null);
    }
    boolean linked = type.equals(view.info(held).container());
    return (linked || rules.legacyContainers() || view.name(held).equals(named)) && isWanted(held);
  }

  private boolean isWanted(E type) {
    if (!rules.metaAnnotations()) {
      return type.equals(target);
    }
    return leadsToTarget.computeIfAbsent(type, this::reachesTarget);
  }

  private boolean reachesTarget(E start) {
    Set<E> seen = new HashSet<>();
    Deque<E> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      E type = pending.remove();
      if (type.equals(target)) {
        return true;
      }
      if (seen.add(type)) {
        for (A meta : view.declared(type)) {
          E metaType = view.typeOf(meta);
          pending.add(metaType);
          E held = view.info(metaType).repeated();
          if (held != null) {
            pending.add(held);
          } else if (!view.isKnown(metaType)) {
            view.contents(meta).forEach(repeat -> pending.add(view.typeOf(repeat)));
          }
        }
      }
    }
    return false;
  }

  /**
   * A use that is still to be merged, under the {@code root}th annotation of the element.
   *
   * @param position tells it from an equal repeat beside it
   */
  private record Step<E, A>(
      int root, Match<E, A> use, int position, Map<Slot<E>, Object> overrides) {}

  /** Two ways from one root to a type give the same hits unless their aliases differ. */
  private record Visit<E>(int root, E type, Map<Slot<E>, Object> overrides) {}

  /** Aliases that differ can still give a use the same values, and then it counts once. */
  private record Counted<E, A>(int root, E declaredOn, int position, A annotation) {}

  /** Goes breadth first from an element's uses through their meta-annotations. */
  private List<Match<E, A>> resolve(List<Match<E, A>> roots) {
    if (!rules.metaAnnotations() || roots.isEmpty()) {
      return roots;
    }
    AliasMerger<E, A> aliases = new AliasMerger<>(view);
    Deque<Step<E, A>> pending = new ArrayDeque<>();
    for (Match<E, A> root : roots) {
      pending.add(new Step<>(pending.size(), root, 0, Map.of()));
    }
    Set<Visit<E>> visited = new HashSet<>();
    Set<Counted<E, A>> counted = new HashSet<>();
    List<Match<E, A>> hits = new ArrayList<>();
    while (!pending.isEmpty()) {
      Step<E, A> step = pending.remove();
      Match<E, A> use = step.use();
      Merged<E, A> merged = aliases.merge(use.annotation(), step.overrides(), use.declaredOn());
      Match<E, A> found =
          new Match<>(merged.annotation(), use.declaredOn(), use.container(), use.via());
      E type = view.typeOf(use.annotation());
      if (type.equals(target)) {
        if (counted.add(
            new Counted<>(step.root(), use.declaredOn(), step.position(), found.annotation()))) {
          hits.add(found);
        }
        continue;
      }
      Map<Slot<E>, Object> overrides = new LinkedHashMap<>(merged.overrides());
      overrides.keySet().removeIf(slot -> !isWanted(slot.type()));
      if (visited.add(new Visit<>(step.root(), type, overrides))) {
        List<Match<E, A>> metas = written(type, found);
        for (int i = 0; i < metas.size(); i++) {
          if (!closesCycle(metas.get(i))) {
            pending.add(new Step<>(step.root(), metas.get(i), i, overrides));
          }
        }
      }
    }
    return hits;
  }

  private boolean closesCycle(Match<E, A> use) {
    E type = view.typeOf(use.annotation());
    for (Match<E, A> nearer = use.via(); nearer != null; nearer = nearer.via()) {
      if (view.typeOf(nearer.annotation()).equals(type)) {
        return true;
      }
    }
    return false;
  }
}
