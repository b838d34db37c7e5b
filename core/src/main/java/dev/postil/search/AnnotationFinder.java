package dev.postil.search;

import dev.postil.search.AliasMerger.Merged;
import dev.postil.search.AliasTable.MemberRef;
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
 * Searches elements for one annotation type, the target. It caches what it learns about types, so
 * use one finder for many elements, from one thread.
 */
public final class AnnotationFinder<E, A> {
  private final AnnotationModel<E, A> model;
  private final SearchOptions options;
  private final E target;
  private final Hierarchy<E> hierarchy;
  private final Map<E, Boolean> leadsToTarget = new HashMap<>();

  public AnnotationFinder(AnnotationModel<E, A> model, SearchOptions options, E target) {
    this.model = model;
    this.options = options;
    this.target = target;
    this.hierarchy = new Hierarchy<>(model);
  }

  /** All matches, nearest first. */
  public List<Match<E, A>> find(E element) {
    if (!options.hierarchy()) {
      return followMetaAnnotations(associated(element));
    }
    List<Match<E, A>> matches = new ArrayList<>();
    for (E level : hierarchy.of(element)) {
      matches.addAll(findDeclared(level));
    }
    return matches;
  }

  /** The matches that start on the element itself, without inherited ones. */
  public List<Match<E, A>> findDeclared(E element) {
    return followMetaAnnotations(directUses(element, null));
  }

  /** Whether an annotation of this type is the target, contains it or is meta-annotated with it. */
  public boolean matters(E type) {
    return isRelevant(type) || containsRelevant(type);
  }

  /** The uses on an element, then the {@code @Inherited} ones that no nearer class hides. */
  private List<Match<E, A>> associated(E element) {
    List<Match<E, A>> uses = directUses(element, null);
    if (!options.metaAnnotations() && (!uses.isEmpty() || !model.info(target).inherited())) {
      return uses;
    }
    List<E> chain = AnnotationPresence.superclassChain(model, element);
    for (E superclass : chain.subList(1, chain.size())) {
      Set<E> hidden = new HashSet<>();
      for (Match<E, A> use : uses) {
        hidden.add(model.typeOf(use.annotation()));
      }
      for (Match<E, A> use : directUses(superclass, null)) {
        E type = model.typeOf(use.annotation());
        if (model.info(type).inherited() && !hidden.contains(type)) {
          uses.add(use);
        }
      }
    }
    return uses;
  }

  /** The relevant annotations on an element and in its containers, in class file order. */
  private List<Match<E, A>> directUses(E element, @Nullable Match<E, A> via) {
    List<Match<E, A>> uses = new ArrayList<>();
    for (A annotation : model.declared(element)) {
      E type = model.typeOf(annotation);
      if (isRelevant(type)) {
        uses.add(new Match<>(annotation, element, null, via));
      }
      if (containsRelevant(type)) {
        for (A repeat :
            isTargetsContainer(type)
                ? model.repeats(annotation, target)
                : model.contents(annotation)) {
          if (isRelevant(model.typeOf(repeat))) {
            uses.add(new Match<>(repeat, element, annotation, via));
          }
        }
      }
    }
    return uses;
  }

  private boolean isTargetsContainer(E type) {
    return type.equals(model.info(target).container());
  }

  private boolean containsRelevant(E type) {
    if (isTargetsContainer(type)) {
      return true;
    }
    boolean legacy = options.legacyContainers() || !options.legacyPairs().isEmpty();
    if (!legacy && !options.metaAnnotations()) {
      return false;
    }
    String named = options.legacyPairs().get(model.name(type));
    E repeated = model.info(type).repeated();
    if (repeated == null) {
      // If the type is missing, only the values of a use can show whether it is a container.
      return !model.isKnown(type) && (options.legacyContainers() || named != null);
    }
    boolean linked = type.equals(model.info(repeated).container());
    return (linked || options.legacyContainers() || model.name(repeated).equals(named))
        && isRelevant(repeated);
  }

  /** Whether this is the target or, if the search follows meta-annotations, leads to it. */
  private boolean isRelevant(E type) {
    if (!options.metaAnnotations()) {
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
        for (A meta : model.declared(type)) {
          E metaType = model.typeOf(meta);
          pending.add(metaType);
          E repeated = model.info(metaType).repeated();
          if (repeated != null) {
            pending.add(repeated);
          } else if (!model.isKnown(metaType)) {
            model.contents(meta).forEach(repeat -> pending.add(model.typeOf(repeat)));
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
      int root, Match<E, A> use, int position, Map<MemberRef<E>, Object> overrides) {}

  /** Two ways from one root to a type give the same hits unless their aliases differ. */
  private record Visit<E>(int root, E type, Map<MemberRef<E>, Object> overrides) {}

  /** Aliases that differ can still give a use the same values, and then it counts once. */
  private record MatchKey<E, A>(int root, E declaredOn, int position, A annotation) {}

  /** Goes breadth first from an element's uses through their meta-annotations. */
  private List<Match<E, A>> followMetaAnnotations(List<Match<E, A>> roots) {
    if (!options.metaAnnotations() || roots.isEmpty()) {
      return roots;
    }
    AliasMerger<E, A> aliases = new AliasMerger<>(model);
    Deque<Step<E, A>> pending = new ArrayDeque<>();
    for (Match<E, A> root : roots) {
      pending.add(new Step<>(pending.size(), root, 0, Map.of()));
    }
    Set<Visit<E>> visited = new HashSet<>();
    Set<MatchKey<E, A>> counted = new HashSet<>();
    List<Match<E, A>> matches = new ArrayList<>();
    while (!pending.isEmpty()) {
      Step<E, A> step = pending.remove();
      Match<E, A> use = step.use();
      Merged<E, A> merged = aliases.merge(use.annotation(), step.overrides(), use.declaredOn());
      Match<E, A> match =
          new Match<>(merged.annotation(), use.declaredOn(), use.container(), use.via());
      E type = model.typeOf(use.annotation());
      if (type.equals(target)) {
        if (counted.add(
            new MatchKey<>(step.root(), use.declaredOn(), step.position(), match.annotation()))) {
          matches.add(match);
        }
        continue;
      }
      Map<MemberRef<E>, Object> overrides = new LinkedHashMap<>(merged.overrides());
      overrides.keySet().removeIf(ref -> !isRelevant(ref.type()));
      if (visited.add(new Visit<>(step.root(), type, overrides))) {
        List<Match<E, A>> metas = directUses(type, match);
        for (int i = 0; i < metas.size(); i++) {
          if (!closesCycle(metas.get(i))) {
            pending.add(new Step<>(step.root(), metas.get(i), i, overrides));
          }
        }
      }
    }
    return matches;
  }

  private boolean closesCycle(Match<E, A> use) {
    E type = model.typeOf(use.annotation());
    for (Match<E, A> nearer = use.via(); nearer != null; nearer = nearer.via()) {
      if (model.typeOf(nearer.annotation()).equals(type)) {
        return true;
      }
    }
    return false;
  }
}
