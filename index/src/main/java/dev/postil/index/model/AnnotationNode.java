package dev.postil.index.model;

import dev.postil.index.store.StoredAnnotation;
import dev.postil.search.ValueEquality;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * An annotation with its type looked up. Its values are those of {@link StoredAnnotation#values},
 * with nodes for nested annotations, and {@link DeferredValueError} where reading would throw.
 */
public final class AnnotationNode {
  private final ClassNode type;
  private final StoredAnnotation stored;
  private final Map<String, Object> overrides;
  private final ValueResolver.@Nullable DefaultChain enclosingDefaults;
  private volatile @Nullable SoftReference<Map<String, Object>> values;

  /** Kept, because defaults can share a nested annotation exponentially often. */
  private volatile int hash;

  AnnotationNode(ClassNode type, StoredAnnotation stored) {
    this(type, stored, Map.of(), null);
  }

  AnnotationNode(
      ClassNode type,
      StoredAnnotation stored,
      Map<String, Object> overrides,
      ValueResolver.@Nullable DefaultChain enclosingDefaults) {
    this.type = type;
    this.stored = stored;
    this.overrides = overrides;
    this.enclosingDefaults = enclosingDefaults;
  }

  public ClassNode type() {
    return type;
  }

  public StoredAnnotation stored() {
    return stored;
  }

  /** The values that aliases put in the place of those in the class file. */
  public Map<String, Object> overrides() {
    return overrides;
  }

  /** All values in name order, defaults included. Do not modify. */
  public Map<String, Object> values() {
    SoftReference<Map<String, Object>> reference = values;
    Map<String, Object> known = reference == null ? null : reference.get();
    if (known == null) {
      known = ValueResolver.of(type, stored, enclosingDefaults);
      known.putAll(overrides);
      values = new SoftReference<>(known);
    }
    return known;
  }

  /** The members that were set, in the order of the class file; then those that aliases set. */
  public Set<String> setMembers() {
    Set<String> names = new LinkedHashSet<>(stored.values().keySet());
    names.addAll(new TreeSet<>(overrides.keySet()));
    names.retainAll(values().keySet());
    return names;
  }

  AnnotationNode with(Map<String, Object> changes) {
    Map<String, Object> merged = new HashMap<>(overrides);
    for (Map.Entry<String, Object> change : changes.entrySet()) {
      MemberNode member = type.asAnnotationType().members().get(change.getKey());
      merged.put(
          change.getKey(),
          member == null ? change.getValue() : ValueResolver.fromAlias(change.getValue(), member));
    }
    return new AnnotationNode(type, stored, merged, enclosingDefaults);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AnnotationNode node
        && new ValueEquality<>(IndexAnnotationModel.INSTANCE).equal(this, node);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = type.name().hashCode() * 31 + values().hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return AnnotationNodeFormatter.toSource(this);
  }
}
