package dev.postil.index.model;

import dev.postil.index.store.RawAnnotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parameter, counted as reflection counts: those that the compiler added are included. */
public final class ParameterNode extends Node {
  private final MemberNode method;
  private final int index;
  private final String typeName;
  private final List<RawAnnotation> raw;

  ParameterNode(MemberNode method, int index, String typeName, List<RawAnnotation> raw) {
    this.method = method;
    this.index = index;
    this.typeName = typeName;
    this.raw = raw;
  }

  public int index() {
    return index;
  }

  public String typeName() {
    return typeName;
  }

  @Override
  public Sort sort() {
    return Sort.PARAMETER;
  }

  @Override
  public String id() {
    return method.id() + "/" + index;
  }

  @Override
  public ClassNode type() {
    return method.type();
  }

  @Override
  public MemberNode parent() {
    return method;
  }

  @Override
  public List<RawAnnotation> raw() {
    return raw;
  }

  @Override
  public List<TypeUseNode> typeUses() {
    return method.attributes().onTypes().isEmpty()
        ? List.of()
        : TypeUses.of(this, method.attributes());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParameterNode parameter
        && method.equals(parameter.method)
        && index == parameter.index;
  }

  @Override
  public int hashCode() {
    return method.hashCode() * 31 + index;
  }
}
