package dev.postil.search;

import static java.util.Objects.requireNonNull;

import dev.postil.search.AliasMerger.Merged;
import dev.postil.search.AliasTable.MemberRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows annotations through their meta-annotations to the target, and applies aliases. */
final class MetaAnnotationSearch<E, A> implements Comparator<SearchMatch<E, A>> {
  private final AnnotationModel<E, A> model;
  private final DeclaredAnnotationFilter<E, A> uses;
  private final E target;

  /**
   * The matches on an annotation type, which are the same for all its uses that override nothing.
   */
  private final Map<E, List<SearchMatch<E, A>>> onType = new HashMap<>();

  private final Map<E, List<DeclaredAnnotation<E, A>>> usesOnType = new HashMap<>();

  /** The uses on annotation types, as they are where nothing overrides them. */
  private final IdentityHashMap<DeclaredAnnotation<E, A>, Merged<E, A>> notOverridden =
      new IdentityHashMap<>();

  MetaAnnotationSearch(AnnotationModel<E, A> model, DeclaredAnnotationFilter<E, A> uses, E target) {
    this.model = model;
    this.uses = uses;
    this.target = target;
  }

  /** The matches that these uses lead to: element by element, and on each one nearest first. */
  List<SearchMatch<E, A>> follow(List<DeclaredAnnotation<E, A>> roots) {
    List<SearchMatch<E, A>> matches = new ArrayList<>();
    int firstOfElement = 0;
    for (int i = 0; i < roots.size(); i++) {
      follow(roots.get(i), matches);
      if (i + 1 == roots.size() || !roots.get(i + 1).element().equals(roots.get(i).element())) {
        matches.subList(firstOfElement, matches.size()).sort(this);
        firstOfElement = matches.size();
      }
    }
    return matches;
  }

  @Override
  public int compare(SearchMatch<E, A> first, SearchMatch<E, A> second) {
    return Integer.compare(first.depth(), second.depth());
  }

  private void follow(DeclaredAnnotation<E, A> root, List<SearchMatch<E, A>> matches) {
    Merged<E, A> merged = merge(root, Map.of());
    if (root.type().equals(target)) {
      matches.add(root.toMatch(merged.annotation()));
      return;
    }
    for (SearchMatch<E, A> match :
        merged.overrides().isEmpty()
            ? matchesOn(root.type())
            : breadthFirst(root.type(), merged.overrides())) {
      matches.add(match.through(root, merged.annotation()));
    }
  }

  /**
   * A type with one relevant meta-annotation takes that one's matches. So a chain of such types is
   * walked once, however many of them are searched.
   */
  private List<SearchMatch<E, A>> matchesOn(E start) {
    Deque<DeclaredAnnotation<E, A>> chain = new ArrayDeque<>();
    Set<E> seen = new HashSet<>();
    E type = start;
    while (!onType.containsKey(type) && seen.add(type)) {
      List<DeclaredAnnotation<E, A>> metas = usesOn(type);
      if (metas.size() != 1
          || metas.get(0).type().equals(target)
          || !mergeMeta(metas.get(0)).overrides().isEmpty()) {
        break;
      }
      chain.push(metas.get(0));
      type = metas.get(0).type();
    }
    List<SearchMatch<E, A>> matches = onType.get(type);
    if (matches == null) {
      matches = breadthFirst(type, Map.of());
      onType.put(type, matches);
    }
    for (DeclaredAnnotation<E, A> use : chain) {
      A composed = mergeMeta(use).annotation();
      List<SearchMatch<E, A>> longer = new ArrayList<>(matches.size());
      for (SearchMatch<E, A> match : matches) {
        longer.add(match.through(use, composed));
      }
      matches = longer;
      onType.put(use.element(), matches);
    }
    return matches;
  }

  /**
   * An annotation type that the search has reached.
   *
   * @param overrides the values that the annotations on the path pass on
   */
  private record Step<E, A>(
      E type,
      Map<MemberRef<E>, Object> overrides,
      SearchMatch.@Nullable Path<A> path,
      int depth,
      @Nullable Step<E, A> previous) {}

  /** Two paths to one use count once, unless their aliases give it different values. */
  private List<SearchMatch<E, A>> breadthFirst(E start, Map<MemberRef<E>, Object> overrides) {
    List<SearchMatch<E, A>> matches = new ArrayList<>();
    Visits visits = new Visits();
    Deque<Step<E, A>> pending = new ArrayDeque<>();
    pending.add(new Step<>(start, overrides, null, 0, null));
    visits.add(start, overrides);
    for (Step<E, A> step = pending.poll(); step != null; step = pending.poll()) {
      int position = 0;
      for (DeclaredAnnotation<E, A> use : usesOn(step.type())) {
        Merged<E, A> merged =
            step.overrides().isEmpty() ? mergeMeta(use) : merge(use, step.overrides());
        SearchMatch.Path<A> path = use.appendContainer(step.path());
        if (use.type().equals(target)) {
          List<Object> place = List.of(step.type(), position++);
          if (!visits.contains(place, merged.annotation())) {
            visits.add(place, merged.annotation());
            matches.add(new SearchMatch<>(merged.annotation(), start, path, target, step.depth()));
          }
        } else if (visits.isFirst(use.type())
            || (!visits.contains(use.type(), merged.overrides()) && !isOnPath(use.type(), step))) {
          visits.add(use.type(), merged.overrides());
          path = new SearchMatch.Path<>(path, merged.annotation(), null);
          pending.add(new Step<>(use.type(), merged.overrides(), path, step.depth() + 1, step));
        }
      }
    }
    return matches;
  }

  /** The values with which each type, and each use of the target, has been reached. */
  private final class Visits {
    private final Map<Object, List<Object>> byPlace = new HashMap<>();

    boolean isFirst(Object place) {
      return !byPlace.containsKey(place);
    }

    boolean contains(Object place, Object values) {
      for (Object earlier : byPlace.getOrDefault(place, List.of())) {
        if (new ValueEquality<>(model).equal(earlier, values)) {
          return true;
        }
      }
      return false;
    }

    void add(Object place, Object values) {
      byPlace.putIfAbsent(place, new ArrayList<>(1));
      requireNonNull(byPlace.get(place)).add(values);
    }
  }

  private boolean isOnPath(E type, Step<E, A> last) {
    for (Step<E, A> step = last; step != null; step = step.previous()) {
      if (step.type().equals(type)) {
        return true;
      }
    }
    return false;
  }

  private List<DeclaredAnnotation<E, A>> usesOn(E type) {
    if (!usesOnType.containsKey(type)) {
      usesOnType.put(type, uses.declaredOn(type));
    }
    return requireNonNull(usesOnType.get(type));
  }

  private Merged<E, A> mergeMeta(DeclaredAnnotation<E, A> use) {
    if (!notOverridden.containsKey(use)) {
      notOverridden.put(use, merge(use, Map.of()));
    }
    return requireNonNull(notOverridden.get(use));
  }

  /** Overrides of annotations that cannot lead to the target are dropped. */
  private Merged<E, A> merge(DeclaredAnnotation<E, A> use, Map<MemberRef<E>, Object> overrides) {
    Merged<E, A> merged =
        new AliasMerger<>(model, use.element()).merge(use.annotation(), overrides);
    for (Iterator<MemberRef<E>> members = merged.overrides().keySet().iterator();
        members.hasNext(); ) {
      if (!uses.isRelevant(members.next().type())) {
        members.remove();
      }
    }
    return merged;
  }
}
