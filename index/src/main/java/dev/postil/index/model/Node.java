package dev.postil.index.model;

import dev.postil.index.store.RawAnnotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element. Nodes are made on demand, and what they remember is the same whichever thread finds
 * it.
 */
public abstract sealed class Node permits ClassNode, MemberNode, ParameterNode, TypeUseNode {
  private volatile @Nullable List<AnnotationNode> annotations;

  public abstract Sort sort();

  public abstract String id();

  /** The class whose file holds this element. */
  public abstract ClassNode type();

  /** The element that this is a part of; null for a class. */
  public abstract @Nullable Node parent();

  /** The annotations in the class file, whatever has become of their types. */
  public abstract List<RawAnnotation> raw();

  /** The annotated places in the types that this element's declaration names. */
  public List<TypeUseNode> typeUses() {
    return List.of();
  }

  /** As {@code getDeclaredAnnotations}, and outside the run-time view all others too. */
  public final List<AnnotationNode> annotations() {
    List<AnnotationNode> known = annotations;
    if (known == null) {
      known = type().universe().resolve(raw());
      annotations = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return id();
  }
}
