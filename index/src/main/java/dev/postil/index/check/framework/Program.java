package dev.postil.index.check.framework;

import dev.postil.index.model.ClassResolver;

/**
 * The models that the released framework rules ask. An index has those of {@link #stored}, and
 * {@code postil-check} has fuller ones.
 */
public interface Program {
  ClassPathQueries path();

  default Wiring wiring() {
    return Wiring.STORED;
  }

  SpringSetup spring();

  /** The models that need no more than an index stores. */
  static Program stored(ClassResolver resolver) {
    record Stored(ClassPathQueries path, SpringSetup spring) implements Program {}
    ClassPathQueries path = new ClassPathQueries(resolver);
    return new Stored(path, new StoredSpringSetup(path));
  }
}
