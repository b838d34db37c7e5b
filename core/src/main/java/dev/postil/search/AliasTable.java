package dev.postil.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The aliases that one annotation type declares, worked out on first use. */
public final class AliasTable<E> {
  private static final Set<String> ALIAS_TYPES =
      Set.of("dev.postil.AliasFor", "org.springframework.core.annotation.AliasFor");

  /** One member of one annotation type. */
  record Slot<E>(E type, String member) {}

  /**
   * Members of the type that always have the same value.
   *
   * @param reach those members, and all that they stand for in meta-annotations
   * @param faults what is wrong with their declarations
   */
  record Group<E>(SortedMap<String, E> members, Set<Slot<E>> reach, List<String> faults) {}

  private final AnnotationModel<E, ?> view;
  private final E type;
  private volatile @Nullable List<Group<E>> groups;

  AliasTable(AnnotationModel<E, ?> view, E type) {
    this.view = view;
    this.type = type;
  }

  /** Each member is in exactly one group. */
  List<Group<E>> groups() {
    List<Group<E>> known = groups;
    if (known == null) {
      known = findGroups();
      groups = known;
    }
    return known;
  }

  private List<Group<E>> findGroups() {
    List<Group<E>> found = new ArrayList<>();
    for (E member : view.members(type)) {
      Group<E> group = follow(member);
      for (Iterator<Group<E>> others = found.iterator(); others.hasNext(); ) {
        Group<E> other = others.next();
        if (!Collections.disjoint(other.reach(), group.reach())) {
          group.members().putAll(other.members());
          group.reach().addAll(other.reach());
          group.faults().addAll(other.faults());
          others.remove();
        }
      }
      found.add(group);
    }
    for (Group<E> group : found) {
      if (group.members().size() > 1) {
        requireOneType(group);
        requireOneDefault(group);
      }
    }
    return List.copyOf(found);
  }

  private void requireOneType(Group<E> group) {
    E first = group.members().values().iterator().next();
    for (E member : group.members().values()) {
      if (!view.memberType(member).equals(view.memberType(first))) {
        group.faults().add(otherType(first, member));
      }
    }
  }

  /** A mirror counts as set if it differs from its default, which works only with one default. */
  private void requireOneDefault(Group<E> group) {
    List<E> optional =
        group.members().values().stream().filter(each -> view.defaultValue(each) != null).toList();
    for (E member : optional) {
      E first = optional.get(0);
      if (!Objects.equals(view.defaultValue(member), view.defaultValue(first))) {
        group
            .faults()
            .add(
                "%s and its alias %s have different defaults; give them the same"
                    .formatted(spell(first), spell(member)));
      }
    }
  }

  /** Follows a member's alias, then that one's alias, and so on. */
  private Group<E> follow(E start) {
    Group<E> group = new Group<>(new TreeMap<>(), new HashSet<>(), new ArrayList<>());
    group.members().put(view.name(start), start);
    E member = start;
    Slot<E> slot = new Slot<>(type, view.name(start));
    while (group.reach().add(slot)) {
      Slot<E> target = aliasOf(view, member, slot);
      if (target == null) {
        break;
      }
      if (!view.isKnown(target.type())) {
        group.reach().add(target);
        break;
      }
      E next = memberAt(target);
      if (next == null) {
        group
            .faults()
            .add(spell(slot) + " is an alias for " + spell(target) + ", which does not exist");
        break;
      }
      String given = view.memberType(member);
      if (!List.of(given, given + "[]").contains(view.memberType(next))) {
        group.faults().add(otherType(member, next));
      }
      member = next;
      slot = target;
    }
    return group;
  }

  private static <E, A> @Nullable Slot<E> aliasOf(
      AnnotationModel<E, A> view, E member, Slot<E> slot) {
    for (A alias : view.declared(member)) {
      if (ALIAS_TYPES.contains(view.name(view.typeOf(alias)))) {
        E owner = view.classValue(alias, "annotation");
        if (owner == null && view.value(alias, "annotation") != null) {
          return null; // The meta-annotation's class is missing, so there is nothing to override.
        }
        if (owner == null || view.name(owner).equals("java.lang.annotation.Annotation")) {
          owner = slot.type();
        }
        for (String key : List.of("value", "attribute")) {
          if (view.value(alias, key) instanceof String name && !name.isEmpty()) {
            return new Slot<>(owner, name);
          }
        }
        return new Slot<>(owner, slot.member());
      }
    }
    return null;
  }

  private @Nullable E memberAt(Slot<E> slot) {
    for (E member : view.members(slot.type())) {
      if (view.name(member).equals(slot.member())) {
        return member;
      }
    }
    return null;
  }

  private String otherType(E member, E alias) {
    return "%s is of type %s, but its alias %s is of type %s"
        .formatted(spell(member), view.memberType(member), spell(alias), view.memberType(alias));
  }

  private String spell(E member) {
    return spell(new Slot<>(view.owner(member), view.name(member)));
  }

  private String spell(Slot<E> slot) {
    return "@" + view.name(slot.type()) + "." + slot.member() + "()";
  }
}
