package dev.postil.generics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The generic signature of a class, a field or a method (JVMS 4.7.9.1), with classes by binary
 * name.
 *
 * @param types a class's superclass, then its interfaces; a field's type; or a method's result,
 *     then what it throws
 */
public record Signature(
    List<TypeParameter> typeParameters,
    List<TypeTree<String>> parameters,
    List<TypeTree<String>> types) {

  /**
   * The declaration of a type variable.
   *
   * @param firstBoundIndex the number that type annotations give the first bound: 1 if it is an
   *     interface, since 0 is kept for a class
   */
  public record TypeParameter(String name, List<TypeTree<String>> bounds, int firstBoundIndex) {}

  /** Parses a signature or a descriptor. Returns null for a malformed one, as obfuscators leave. */
  public static @Nullable Signature parse(@Nullable String text) {
    try {
      return text == null ? null : new SignatureParser(text).signature();
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }
}
