package dev.postil.search;

import dev.postil.search.AliasTable.AliasGroup;
import dev.postil.search.AliasTable.MemberRef;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@code @AliasFor} to an annotation. A member takes its value from the composed annotation
 * that overrides it, or else from whichever of its mirrors was set.
 */
final class AliasMerger<E, A> {
  /**
   * An annotation with its final values.
   *
   * @param overrides the values that it passes to its meta-annotations, the nearest first
   */
  record Merged<E, A>(A annotation, Map<MemberRef<E>, Object> overrides) {}

  private final AnnotationModel<E, A> model;

  AliasMerger(AnnotationModel<E, A> model) {
    this.model = model;
  }

  /**
   * Merges an annotation.
   *
   * @param declaredOn the element it is written on, for messages
   */
  Merged<E, A> merge(A annotation, Map<MemberRef<E>, Object> overrides, E declaredOn) {
    E type = model.typeOf(annotation);
    Map<String, Object> changes = new HashMap<>();
    Map<MemberRef<E>, Object> passedOn = new LinkedHashMap<>(overrides);
    if (!model.isKnown(type)) {
      // The type is missing, so only the aliases that point at it tell its members.
      for (Map.Entry<MemberRef<E>, Object> override : overrides.entrySet()) {
        if (override.getKey().type().equals(type)) {
          changes.put(override.getKey().member(), override.getValue());
        }
      }
    }
    for (AliasGroup<E> group : model.info(type).aliases().groups()) {
      Object value = override(type, group, overrides);
      if (value == null) {
        value = ownValue(annotation, group, declaredOn);
      }
      if (value == null) {
        continue;
      }
      value = mergeNested(value, declaredOn);
      for (String member : group.members().keySet()) {
        if (!value.equals(model.value(annotation, member))) {
          changes.put(member, value);
        }
      }
      for (MemberRef<E> ref : group.targets()) {
        passedOn.putIfAbsent(ref, value);
      }
    }
    passedOn.keySet().removeIf(ref -> ref.type().equals(type));
    return new Merged<>(changes.isEmpty() ? annotation : model.with(annotation, changes), passedOn);
  }

  private @Nullable Object override(
      E type, AliasGroup<E> group, Map<MemberRef<E>, Object> overrides) {
    for (Map.Entry<MemberRef<E>, Object> override : overrides.entrySet()) {
      MemberRef<E> ref = override.getKey();
      if (ref.type().equals(type) && group.members().containsKey(ref.member())) {
        return override.getValue();
      }
    }
    return null;
  }

  /** The value that was set on one of the mirrors, or else their default. */
  private @Nullable Object ownValue(A annotation, AliasGroup<E> group, E declaredOn) {
    if (!group.errors().isEmpty()) {
      return model.aliasFailure(group.errors().get(0));
    }
    Object chosen = model.value(annotation, group.members().firstKey());
    String setMember = null;
    for (Map.Entry<String, E> member : group.members().entrySet()) {
      Object value = model.value(annotation, member.getKey());
      if (value == null || value.equals(model.defaultValue(member.getValue()))) {
        continue;
      }
      if (setMember != null && !value.equals(chosen)) {
        return model.aliasFailure(
            "@%s on %s sets %s to %s and its alias %s to %s; set only one of them"
                .formatted(
                    model.name(model.typeOf(annotation)),
                    declaredOn,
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

  private Object mergeNested(Object value, E declaredOn) {
    if (value instanceof List<?> items) {
      return items.stream().map(item -> mergeNested(item, declaredOn)).toList();
    }
    A nested = model.asAnnotation(value);
    return nested == null ? value : merge(nested, Map.of(), declaredOn).annotation();
  }
}
