package dev.postil.index.descriptor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type in a signature (JVMS 4.7.9.1). */
public sealed interface GenericType {
  /**
   * A class by its binary name, or a primitive.
   *
   * @param owner the type before the dot, where the signature has one
   */
  record Named(String name, List<GenericType> arguments, @Nullable Named owner)
      implements GenericType {
    public static Named plain(String name) {
      return new Named(name, List.of(), null);
    }
  }

  record ArrayOf(GenericType component) implements GenericType {}

  record Variable(String name) implements GenericType {}

  record Wildcard(@Nullable GenericType bound) implements GenericType {}
}
