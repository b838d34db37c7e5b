package dev.postil.index.store;

import java.util.Optional;

/** Whose classes a class path entry holds. */
public enum ApplicationOrLibrary {
  /** A saved index of format 1 does not tell. */
  UNKNOWN,
  /** The application's own classes, or one of its own modules. */
  OWN,
  LIBRARY;

  public Optional<Boolean> isOwn() {
    return this == UNKNOWN ? Optional.empty() : Optional.of(this == OWN);
  }
}
