package dev.postil.search;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compares member values, and maps of them, as {@code Annotation.equals} does. Defaults can share
 * nested annotations so often that walking each occurrence would take exponential time, so this
 * remembers the pairs that it found equal.
 */
public final class ValueEquality<E, A> {
  private final AnnotationModel<E, A> model;
  private final IdentityHashMap<A, IdentityHashMap<A, Boolean>> equalPairs =
      new IdentityHashMap<>(2);

  public ValueEquality(AnnotationModel<E, A> model) {
    this.model = model;
  }

  @SuppressWarnings("exports") // The index has JSpecify too.
  public boolean equal(@Nullable Object first, @Nullable Object second) {
    if (first == second || first == null || second == null) {
      return first == second;
    }
    if (first instanceof List<?> items && second instanceof List<?> others) {
      boolean equal = items.size() == others.size();
      for (int i = 0; equal && i < items.size(); i++) {
        equal = equal(items.get(i), others.get(i));
      }
      return equal;
    }
    if (first instanceof Map<?, ?> values && second instanceof Map<?, ?> others) {
      for (Map.Entry<?, ?> value : values.entrySet()) {
        if (!equal(value.getValue(), others.get(value.getKey()))) {
          return false;
        }
      }
      return values.size() == others.size();
    }
    A annotation = model.asAnnotation(first);
    A other = model.asAnnotation(second);
    if (annotation != null && other != null) {
      return equalAnnotations(annotation, other);
    }
    if (model.isUnreadable(first) && model.isUnreadable(second)) {
      return first.toString().equals(second.toString());
    }
    return first.equals(second);
  }

  private boolean equalAnnotations(A first, A second) {
    equalPairs.putIfAbsent(first, new IdentityHashMap<>(2));
    IdentityHashMap<A, Boolean> equalToFirst = requireNonNull(equalPairs.get(first));
    if (!equalToFirst.containsKey(second)
        && model.name(model.typeOf(first)).equals(model.name(model.typeOf(second)))
        && equal(model.values(first), model.values(second))) {
      equalToFirst.put(second, true);
    }
    return equalToFirst.containsKey(second);
  }
}
