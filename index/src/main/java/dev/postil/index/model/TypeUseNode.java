package dev.postil.index.model;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.store.StoredAnnotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An annotated use of a type in a declaration (JLS 4.11). */
public final class TypeUseNode extends ElementNode {
  private final ElementNode declaration;
  private final String position;
  private final @Nullable List<StoredAnnotation> stored;

  /** Without {@code stored}, the annotations are decoded when they are asked for. */
  TypeUseNode(ElementNode declaration, String position, @Nullable List<StoredAnnotation> stored) {
    this.declaration = declaration;
    this.position = position;
    this.stored = stored;
  }

  /** Which of the declaration's types, and the steps into it, such as {@code return/argument 0}. */
  public String position() {
    return position;
  }

  @Override
  public Kind kind() {
    return Kind.TYPE_USE;
  }

  @Override
  public String id() {
    return declaration.id();
  }

  @Override
  public ClassNode type() {
    return declaration.type();
  }

  @Override
  public ElementNode parent() {
    return declaration;
  }

  @Override
  public List<StoredAnnotation> stored() {
    if (stored != null) {
      return stored;
    }
    List<TypeUseNode> all = declaration.typeUses();
    return all.get(all.indexOf(this)).stored();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeUseNode use
        && declaration.equals(use.declaration)
        && position.equals(use.position);
  }

  @Override
  public int hashCode() {
    return declaration.hashCode() * 31 + position.hashCode();
  }
}
