package dev.postil.index.model;

import dev.postil.index.store.RawAnnotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One annotated place in a type that a declaration names. */
public final class TypeUseNode extends Node {
  private final Node declaration;
  private final String position;
  private final List<RawAnnotation> raw;

  TypeUseNode(Node declaration, String position, List<RawAnnotation> raw) {
    this.declaration = declaration;
    this.position = position;
    this.raw = raw;
  }

  /** Which of the declaration's types, and the steps into it, such as {@code return/argument 0}. */
  public String position() {
    return position;
  }

  @Override
  public Sort sort() {
    return Sort.TYPE_USE;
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
  public Node parent() {
    return declaration;
  }

  @Override
  public List<RawAnnotation> raw() {
    return raw;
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
