package dev.postil.index.model;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.store.StoredAnnotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The implementation behind an {@code IndexedElement}. Nodes are made on demand. Threads may race
 * to fill their caches, since each would compute the same value.
 */
public abstract sealed class ElementNode permits ClassNode, MemberNode, ParameterNode, TypeUseNode {
  private volatile @Nullable List<AnnotationNode> annotations;

  public abstract Kind kind();

  public abstract String id();

  /** The class whose file holds this element. */
  public abstract ClassNode type();

  /** The element that this is a part of; null for a class. */
  public abstract @Nullable ElementNode parent();

  /** The annotations in the class file, whatever has become of their types. */
  public abstract List<StoredAnnotation> stored();

  /** The annotated places in the types that this element's declaration names. */
  public List<TypeUseNode> typeUses() {
    return List.of();
  }

  /** As {@code getDeclaredAnnotations}, and outside the run-time view all others too. */
  public final List<AnnotationNode> annotations() {
    List<AnnotationNode> known = annotations;
    if (known == null) {
      known = type().resolver().resolve(stored());
      annotations = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return id();
  }
}
