package dev.postil.search;

import static java.util.Objects.requireNonNull;

import dev.postil.search.AliasTable.AliasGroup;
import dev.postil.search.AliasTable.MemberRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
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
  private final E declaredOn;
  private final ValueEquality<E, A> equality;

  /** Defaults can share one nested annotation many times over. */
  private final IdentityHashMap<A, A> mergedNested = new IdentityHashMap<>(2);

  /** The element on which the annotation is written is named in messages. */
  AliasMerger(AnnotationModel<E, A> model, E declaredOn) {
    this.model = model;
    this.declaredOn = declaredOn;
    this.equality = new ValueEquality<>(model);
  }

  Merged<E, A> merge(A annotation, Map<MemberRef<E>, Object> overrides) {
    E type = model.typeOf(annotation);
    Map<String, Object> overridden = new LinkedHashMap<>();
    Map<MemberRef<E>, Object> passedOn = new LinkedHashMap<>();
    for (Map.Entry<MemberRef<E>, Object> override : overrides.entrySet()) {
      if (override.getKey().type().equals(type)) {
        overridden.put(override.getKey().member(), override.getValue());
      } else {
        passedOn.put(override.getKey(), override.getValue());
      }
    }
    // If the type is missing, only the aliases that point at it tell its members.
    Map<String, Object> changes = model.isKnown(type) ? new HashMap<>() : overridden;
    Map<String, Object> values = model.values(annotation);
    for (AliasGroup<E> group : model.lookupRules(type).aliases()) {
      Object value = nearestOverride(group, overridden);
      value = mergeNested(value != null ? value : ownValue(type, values, group));
      for (String member : group.members().keySet()) {
        if (!equality.equal(value, values.get(member))) {
          changes.put(member, value);
        }
      }
      for (MemberRef<E> target : group.targets()) {
        if (!target.type().equals(type)) {
          passedOn.putIfAbsent(target, value);
        }
      }
    }
    return new Merged<>(changes.isEmpty() ? annotation : model.with(annotation, changes), passedOn);
  }

  private @Nullable Object nearestOverride(AliasGroup<E> group, Map<String, Object> overridden) {
    for (Map.Entry<String, Object> override : overridden.entrySet()) {
      if (group.members().containsKey(override.getKey())) {
        return override.getValue();
      }
    }
    return null;
  }

  /** The value that was set on one of the mirrors, or else their default. */
  private Object ownValue(E type, Map<String, Object> values, AliasGroup<E> group) {
    if (!group.errors().isEmpty()) {
      return model.aliasFailure(group.errors().get(0));
    }
    Object chosen = requireNonNull(values.get(group.members().firstKey()));
    if (group.members().size() == 1) {
      return chosen;
    }
    String setMember = null;
    for (Map.Entry<String, E> member : group.members().entrySet()) {
      Object value = requireNonNull(values.get(member.getKey()));
      if (model.isUnreadable(value)) {
        return value; // It cannot be compared, so its mirrors are unreadable too.
      }
      if (equality.equal(value, model.defaultValue(member.getValue()))) {
        continue;
      }
      if (setMember != null && !equality.equal(value, chosen)) {
        return model.aliasFailure(
            "@%s on %s sets %s to %s and its alias %s to %s; set only one of them"
                .formatted(
                    model.name(type), declaredOn, setMember, chosen, member.getKey(), value));
      }
      setMember = member.getKey();
      chosen = value;
    }
    return chosen;
  }

  private Object mergeNested(Object value) {
    if (value instanceof List<?> items) {
      List<Object> merged = new ArrayList<>(items.size());
      for (Object item : items) {
        merged.add(mergeNested(item));
      }
      return merged;
    }
    A nested = model.asAnnotation(value);
    if (nested == null) {
      return value;
    }
    A merged = mergedNested.get(nested);
    if (merged == null) {
      merged = merge(nested, Map.of()).annotation();
      mergedNested.put(nested, merged);
    }
    return merged;
  }
}
