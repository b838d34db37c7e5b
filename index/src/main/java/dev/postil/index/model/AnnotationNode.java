package dev.postil.index.model;

import dev.postil.index.store.RawAnnotation;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * An annotation with its type looked up. Its values are those of {@link RawAnnotation#values}, with
 * nodes for nested annotations, and {@link Broken} where reading would throw.
 */
public final class AnnotationNode {
  private final ClassNode type;
  private final RawAnnotation raw;
  private final Map<String, Object> overrides;
  private final Values.@Nullable Defaulting within;
  private volatile @Nullable SoftReference<Map<String, Object>> values;

  AnnotationNode(ClassNode type, RawAnnotation raw) {
    this(type, raw, Map.of(), null);
  }

  AnnotationNode(
      ClassNode type,
      RawAnnotation raw,
      Map<String, Object> overrides,
      Values.@Nullable Defaulting within) {
    this.type = type;
    this.raw = raw;
    this.overrides = overrides;
    this.within = within;
  }

  public ClassNode type() {
    return type;
  }

  public RawAnnotation raw() {
    return raw;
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
      known = Values.of(type, raw, within);
      known.putAll(overrides);
      values = new SoftReference<>(known);
    }
    return known;
  }

  /** The members that were set, in the order of the class file; then those that aliases set. */
  public Set<String> setMembers() {
    Set<String> names = new LinkedHashSet<>(raw.values().keySet());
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
          member == null ? change.getValue() : Values.fromAlias(change.getValue(), member));
    }
    return new AnnotationNode(type, raw, merged, within);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AnnotationNode node
        && type.name().equals(node.type.name())
        && values().equals(node.values());
  }

  @Override
  public int hashCode() {
    return type.name().hashCode() * 31 + values().hashCode();
  }

  @Override
  public String toString() {
    return Spelling.FULL.of(this);
  }
}
