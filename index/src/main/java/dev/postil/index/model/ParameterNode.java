package dev.postil.index.model;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.store.StoredAnnotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parameter, counted as reflection counts: those that the compiler added are included. */
public final class ParameterNode extends ElementNode {
  private final MemberNode method;
  private final int index;

  ParameterNode(MemberNode method, int index) {
    this.method = method;
    this.index = index;
  }

  public int index() {
    return index;
  }

  public String typeName() {
    return method.parameterTypes().get(index);
  }

  @Override
  public Kind kind() {
    return Kind.PARAMETER;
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
  public List<StoredAnnotation> stored() {
    return method.storedOnParameter(index);
  }

  @Override
  public List<TypeUseNode> typeUses() {
    return method.attributes().typeAnnotations().isEmpty()
        ? List.of()
        : TypeAnnotationTargets.of(this, method.attributes());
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
