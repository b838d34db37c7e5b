package dev.postil.index.check.framework;

import dev.postil.index.model.ClassNode;
import java.util.BitSet;

/** Spring Data's repositories, which bring their own transactions. */
public final class Repositories {
  private Repositories() {}

  /** The interfaces that Spring Data implements, and its own implementations. */
  static BitSet all(ClassPathQueries path) {
    return path.subtypesOf(path.resolver().type("org.springframework.data.repository.Repository"));
  }

  /** The repositories, the fragments that they extend, and the implementations of those. */
  public static BitSet parts(ClassPathQueries path) {
    BitSet repositories = all(path);
    BitSet parts = path.withSubtypes(path.withSupertypes(repositories));
    for (ClassNode repository : path.list(repositories)) {
      int custom = path.resolver().table().find(repository.name() + "Impl");
      if (custom >= 0) {
        parts.set(custom);
      }
    }
    return parts;
  }
}
