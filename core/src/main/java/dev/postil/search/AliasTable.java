package dev.postil.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads and checks the {@code @AliasFor} declarations of one annotation type. */
final class AliasTable<E, A> {
  private static final Set<String> ALIAS_TYPES =
      Set.of("dev.postil.AliasFor", "org.springframework.core.annotation.AliasFor");

  /** One member of one annotation type. */
  record MemberRef<E>(E type, String member) {
    // A record's own equals and hashCode take milliseconds to link, which a start-up would pay.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof MemberRef<?> that
          && type.equals(that.type)
          && member.equals(that.member);
    }

    @Override
    public int hashCode() {
      return type.hashCode() * 31 + member.hashCode();
    }
  }

  /**
   * Members of the type that mirror each other, and so always have the same value.
   *
   * @param targets those members, and all the members of meta-annotations that they override
   * @param errors what is wrong with their declarations
   */
  record AliasGroup<E>(
      SortedMap<String, E> members, Set<MemberRef<E>> targets, List<String> errors) {}

  private final AnnotationModel<E, A> model;
  private final E type;
  private final Map<E, Map<String, E>> members = new HashMap<>();

  AliasTable(AnnotationModel<E, A> model, E type) {
    this.model = model;
    this.type = type;
  }

  /** Each member is in exactly one group. */
  List<AliasGroup<E>> groups() {
    Map<String, AliasGroup<E>> byFirstMember = new TreeMap<>();
    Map<MemberRef<E>, AliasGroup<E>> byTarget = new HashMap<>();
    for (E member : membersOf(type).values()) {
      AliasGroup<E> group = followAliases(member);
      for (MemberRef<E> target : List.copyOf(group.targets())) {
        AliasGroup<E> other = byTarget.get(target);
        if (other != null && byFirstMember.remove(other.members().firstKey()) != null) {
          group.members().putAll(other.members());
          group.targets().addAll(other.targets());
          group.errors().addAll(other.errors());
        }
      }
      for (MemberRef<E> target : group.targets()) {
        byTarget.put(target, group);
      }
      byFirstMember.put(group.members().firstKey(), group);
    }
    for (AliasGroup<E> group : byFirstMember.values()) {
      if (group.members().size() > 1) {
        requireOneType(group);
        requireOneDefault(group);
      }
    }
    return List.copyOf(byFirstMember.values());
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
    E first = null;
    for (E member : group.members().values()) {
      Object value = model.defaultValue(member);
      if (value == null || model.isUnreadable(value)) {
        continue;
      }
      if (first == null) {
        first = member;
      } else if (!new ValueEquality<>(model).equal(value, model.defaultValue(first))) {
        String both = describe(first) + " and its alias " + describe(member);
        group.errors().add(both + " have different defaults; give them the same");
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
      MemberRef<E> target = aliasOf(member, ref, group);
      if (target == null) {
        break;
      }
      if (target.equals(ref)) {
        reportAliasForItself(ref, group);
        break;
      }
      if (!model.isKnown(target.type())) {
        group.targets().add(target);
        break;
      }
      E next = membersOf(target.type()).get(target.member());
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

  /** The members that were probably meant become targets, so that the error shows in them too. */
  private void reportAliasForItself(MemberRef<E> ref, AliasGroup<E> group) {
    group
        .errors()
        .add(
            describe(ref)
                + " is an alias for itself; name another member, or the meta-annotation with annotation = ...");
    for (A meta : model.declared(ref.type())) {
      if (membersOf(model.typeOf(meta)).containsKey(ref.member())) {
        group.targets().add(new MemberRef<>(model.typeOf(meta), ref.member()));
      }
    }
  }

  private @Nullable MemberRef<E> aliasOf(E member, MemberRef<E> ref, AliasGroup<E> group) {
    for (A alias : model.declared(member)) {
      if (ALIAS_TYPES.contains(model.name(model.typeOf(alias)))) {
        Map<String, Object> values = model.values(alias);
        E owner = model.classValue(alias, "annotation");
        if (owner == null && values.containsKey("annotation")) {
          return null; // The meta-annotation's class is missing, so there is nothing to override.
        }
        if (owner == null || model.name(owner).equals("java.lang.annotation.Annotation")) {
          owner = ref.type();
        }
        // Spring's AliasFor takes the name in either member.
        String value = values.get("value") instanceof String name ? name : "";
        String attribute = values.get("attribute") instanceof String name ? name : "";
        if (!value.isEmpty() && !attribute.isEmpty() && !value.equals(attribute)) {
          group
              .errors()
              .add(
                  describe(ref)
                      + " is an alias for both "
                      + value
                      + " and "
                      + attribute
                      + "; name only one");
        }
        return new MemberRef<>(
            owner, !value.isEmpty() ? value : !attribute.isEmpty() ? attribute : ref.member());
      }
    }
    return null;
  }

  private Map<String, E> membersOf(E annotationType) {
    Map<String, E> byName = members.get(annotationType);
    if (byName == null) {
      byName = new TreeMap<>();
      for (E member : model.members(annotationType)) {
        byName.put(model.name(member), member);
      }
      members.put(annotationType, byName);
    }
    return byName;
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
