package dev.postil.search;

import dev.postil.search.AliasTable.Group;
import dev.postil.search.AliasTable.Slot;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Applies aliases to an annotation: overrides from nearer annotations, then its own mirrors. */
final class AliasMerger<E, A> {
  /**
   * An annotation with its final values.
   *
   * @param overrides the values that it passes to its meta-annotations, the nearest first
   */
  record Merged<E, A>(A annotation, Map<Slot<E>, Object> overrides) {}

  private final AnnotationModel<E, A> view;

  AliasMerger(AnnotationModel<E, A> view) {
    this.view = view;
  }

  /**
   * Merges an annotation.
   *
   * @param place the element it is written on, for messages
   */
  Merged<E, A> merge(A annotation, Map<Slot<E>, Object> overrides, E place) {
    E type = view.typeOf(annotation);
    Map<String, Object> changes = new HashMap<>();
    Map<Slot<E>, Object> passed = new LinkedHashMap<>(overrides);
    if (!view.isKnown(type)) {
      // It has no groups, but the aliases that point at it name its members.
      for (Map.Entry<Slot<E>, Object> override : overrides.entrySet()) {
        if (override.getKey().type().equals(type)) {
          changes.put(override.getKey().member(), override.getValue());
        }
      }
    }
    for (Group<E> group : view.info(type).aliases().groups()) {
      Object value = override(type, group, overrides);
      if (value == null) {
        value = ownValue(annotation, group, place);
      }
      if (value == null) {
        continue;
      }
      value = mergeNested(value, place);
      for (String member : group.members().keySet()) {
        if (!value.equals(view.value(annotation, member))) {
          changes.put(member, value);
        }
      }
      for (Slot<E> slot : group.reach()) {
        passed.putIfAbsent(slot, value);
      }
    }
    passed.keySet().removeIf(slot -> slot.type().equals(type));
    return new Merged<>(changes.isEmpty() ? annotation : view.with(annotation, changes), passed);
  }

  private @Nullable Object override(E type, Group<E> group, Map<Slot<E>, Object> overrides) {
    for (Map.Entry<Slot<E>, Object> override : overrides.entrySet()) {
      Slot<E> slot = override.getKey();
      if (slot.type().equals(type) && group.members().containsKey(slot.member())) {
        return override.getValue();
      }
    }
    return null;
  }

  /** The value that was set on one of the mirrors, or else their default. */
  private @Nullable Object ownValue(A annotation, Group<E> group, E place) {
    if (!group.faults().isEmpty()) {
      return view.aliasFailure(group.faults().get(0));
    }
    Object chosen = view.value(annotation, group.members().firstKey());
    String setMember = null;
    for (Map.Entry<String, E> member : group.members().entrySet()) {
      Object value = view.value(annotation, member.getKey());
      if (value == null || value.equals(view.defaultValue(member.getValue()))) {
        continue;
      }
      if (setMember != null && !value.equals(chosen)) {
        return view.aliasFailure(
            "@%s on %s sets %s to %s and its alias %s to %s; set only one of them"
                .formatted(
                    view.name(view.typeOf(annotation)),
                    place,
                    setMember,
                    chosen,
                    member.getKey(),
                    value));
      }
      setMember = member.getKey();
      chosen = value;
    }
    return chosen;
  }

  private Object mergeNested(Object value, E place) {
    if (value instanceof List<?> items) {
      return items.stream().map(item -> mergeNested(item, place)).toList();
    }
    A nested = view.asAnnotation(value);
    return nested == null ? value : merge(nested, Map.of(), place).annotation();
  }
}
