package dev.postil.index;

/**
 * A class value.
 *
 * @param typeName as {@link Class#getTypeName} spells it, such as {@code java.util.Map$Entry[]}
 */
public record ClassName(String typeName) {
  /** Returns the type name. */
  @Override
  public String toString() {
    return typeName;
  }
}
