package dev.postil.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Lists the supertypes of a class that pass a test, in the order of {@link Supertypes}. A class's
 * list is made from those of its direct supertypes and shares their entries, so asking about every
 * class of a deep hierarchy does not walk it again for each.
 */
abstract class SupertypeFilter<E> {
  /**
   * A linked list of types.
   *
   * @param distance how much further up this type is than the one before it, or than the class
   */
  private record Entry<E>(E type, int distance, @Nullable Entry<E> next) {}

  private final TypeModel<E> model;

  /** For a class, the types that pass among itself and its supertypes; null if none does. */
  private final Map<E, @Nullable Entry<E>> lists = new HashMap<>();

  SupertypeFilter(TypeModel<E> model) {
    this.model = model;
  }

  abstract boolean accepts(E type);

  /** The supertypes that pass, nearest first. The class itself is not tested. */
  final List<E> above(E type) {
    List<E> direct = Supertypes.direct(model, type);
    List<E> added = new ArrayList<>();
    boolean acyclic = makeLists(type, direct, added);
    List<E> types = new ArrayList<>();
    for (Entry<E> entry = merge(direct); entry != null; entry = entry.next()) {
      types.add(entry.type());
    }
    if (!acyclic) {
      // Damaged class files can extend each other. Their lists then depend on where the walk began.
      for (E each : added) {
        lists.remove(each);
      }
    }
    return types;
  }

  /** Goes depth first without recursion, and makes each list after those that it needs. */
  private boolean makeLists(E start, List<E> direct, List<E> added) {
    boolean acyclic = true;
    Set<E> entered = new HashSet<>(List.of(start));
    List<E> pending = new ArrayList<>(direct);
    while (!pending.isEmpty()) {
      E type = pending.get(pending.size() - 1);
      if (lists.containsKey(type) || type.equals(start)) {
        pending.remove(pending.size() - 1);
      } else if (entered.add(type)) {
        for (E supertype : Supertypes.direct(model, type)) {
          if (!entered.contains(supertype)) {
            pending.add(supertype);
          } else if (!lists.containsKey(supertype)) {
            acyclic = false;
          }
        }
      } else {
        Entry<E> above = merge(Supertypes.direct(model, type));
        lists.put(type, accepts(type) ? new Entry<>(type, 0, above) : above);
        added.add(type);
      }
    }
    return acyclic;
  }

  /** Joins the lists of a class's direct supertypes by distance, with each type once. */
  private @Nullable Entry<E> merge(List<E> direct) {
    List<Entry<E>> heads = new ArrayList<>();
    for (E supertype : direct) {
      Entry<E> head = lists.get(supertype);
      if (head != null) {
        heads.add(new Entry<>(head.type(), head.distance() + 1, head.next()));
      }
    }
    if (heads.size() <= 1) {
      return heads.isEmpty() ? null : heads.get(0);
    }
    SortedMap<Integer, List<E>> byDistance = new TreeMap<>();
    for (Entry<E> head : heads) {
      int distance = 0;
      for (Entry<E> entry = head; entry != null; entry = entry.next()) {
        distance += entry.distance();
        byDistance.putIfAbsent(distance, new ArrayList<>());
        requireNonNull(byDistance.get(distance)).add(entry.type());
      }
    }
    Set<E> seen = new HashSet<>();
    Deque<Entry<E>> furthestFirst = new ArrayDeque<>();
    int previous = 0;
    for (Map.Entry<Integer, List<E>> level : byDistance.entrySet()) {
      for (E type : level.getValue()) {
        if (seen.add(type)) {
          furthestFirst.push(new Entry<>(type, level.getKey() - previous, null));
          previous = level.getKey();
        }
      }
    }
    Entry<E> merged = null;
    for (Entry<E> entry : furthestFirst) {
      merged = new Entry<>(entry.type(), entry.distance(), merged);
    }
    return merged;
  }
}
