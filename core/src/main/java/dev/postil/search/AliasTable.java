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
  record MemberRef<E>(E type, String member) {}

  /**
   * Members of the type that mirror each other, and so always have the same value.
   *
   * @param targets those members, and all the members of meta-annotations that they override
   * @param errors what is wrong with their declarations
   */
  record AliasGroup<E>(
      SortedMap<String, E> members, Set<MemberRef<E>> targets, List<String> errors) {}

  private final AnnotationModel<E, ?> model;
  private final E type;
  private volatile @Nullable List<AliasGroup<E>> groups;

  AliasTable(AnnotationModel<E, ?> model, E type) {
    this.model = model;
    this.type = type;
  }

  /** Each member is in exactly one group. */
  List<AliasGroup<E>> groups() {
    List<AliasGroup<E>> known = groups;
    if (known == null) {
      known = findGroups();
      groups = known;
    }
    return known;
  }

  private List<AliasGroup<E>> findGroups() {
    List<AliasGroup<E>> result = new ArrayList<>();
    for (E member : model.members(type)) {
      AliasGroup<E> group = followAliases(member);
      for (Iterator<AliasGroup<E>> others = result.iterator(); others.hasNext(); ) {
        AliasGroup<E> other = others.next();
        if (!Collections.disjoint(other.targets(), group.targets())) {
          group.members().putAll(other.members());
          group.targets().addAll(other.targets());
          group.errors().addAll(other.errors());
          others.remove();
        }
      }
      result.add(group);
    }
    for (AliasGroup<E> group : result) {
      if (group.members().size() > 1) {
        requireOneType(group);
        requireOneDefault(group);
      }
    }
    return List.copyOf(result);
  }

  private void requireOneType(AliasGroup<E> group) {
    E first = group.members().values().iterator().next();
    for (E member : group.members().values()) {
      if (!model.memberType(member).equals(model.memberType(first))) {
        group.errors().add(typeMismatch(first, member));
      }
    }
  }

  /** A mirror counts as set if it differs from its default, which works only with one default. */
  private void requireOneDefault(AliasGroup<E> group) {
    List<E> optional =
        group.members().values().stream().filter(each -> model.defaultValue(each) != null).toList();
    for (E member : optional) {
      E first = optional.get(0);
      if (!Objects.equals(model.defaultValue(member), model.defaultValue(first))) {
        group
            .errors()
            .add(
                "%s and its alias %s have different defaults; give them the same"
                    .formatted(describe(first), describe(member)));
      }
    }
  }

  /** Follows a member's alias, then that one's alias, and so on. */
  private AliasGroup<E> followAliases(E start) {
    AliasGroup<E> group = new AliasGroup<>(new TreeMap<>(), new HashSet<>(), new ArrayList<>());
    group.members().put(model.name(start), start);
    E member = start;
    MemberRef<E> ref = new MemberRef<>(type, model.name(start));
    while (group.targets().add(ref)) {
      MemberRef<E> target = aliasOf(model, member, ref);
      if (target == null) {
        break;
      }
      if (!model.isKnown(target.type())) {
        group.targets().add(target);
        break;
      }
      E next = memberAt(target);
      if (next == null) {
        group
            .errors()
            .add(describe(ref) + " is an alias for " + describe(target) + ", which does not exist");
        break;
      }
      String given = model.memberType(member);
      if (!List.of(given, given + "[]").contains(model.memberType(next))) {
        group.errors().add(typeMismatch(member, next));
      }
      member = next;
      ref = target;
    }
    return group;
  }

  private static <E, A> @Nullable MemberRef<E> aliasOf(
      AnnotationModel<E, A> model, E member, MemberRef<E> ref) {
    for (A alias : model.declared(member)) {
      if (ALIAS_TYPES.contains(model.name(model.typeOf(alias)))) {
        E owner = model.classValue(alias, "annotation");
        if (owner == null && model.value(alias, "annotation") != null) {
          return null; // The meta-annotation's class is missing, so there is nothing to override.
        }
        if (owner == null || model.name(owner).equals("java.lang.annotation.Annotation")) {
          owner = ref.type();
        }
        for (String key : List.of("value", "attribute")) {
          if (model.value(alias, key) instanceof String name && !name.isEmpty()) {
            return new MemberRef<>(owner, name);
          }
        }
        return new MemberRef<>(owner, ref.member());
      }
    }
    return null;
  }

  private @Nullable E memberAt(MemberRef<E> ref) {
    for (E member : model.members(ref.type())) {
      if (model.name(member).equals(ref.member())) {
        return member;
      }
    }
    return null;
  }

  private String typeMismatch(E member, E alias) {
    return "%s is of type %s, but its alias %s is of type %s"
        .formatted(
            describe(member), model.memberType(member), describe(alias), model.memberType(alias));
  }

  private String describe(E member) {
    return describe(new MemberRef<>(model.owner(member), model.name(member)));
  }

  private String describe(MemberRef<E> ref) {
    return "@" + model.name(ref.type()) + "." + ref.member() + "()";
  }
}
