package dev.postil.typeref;

/** A {@code TypeRef} does not denote a type. The message says what was found and what to write. */
public final class BadTypeRefException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final boolean surplus;

  public BadTypeRefException(String message) {
    this(message, false);
  }

  private BadTypeRefException(String message, boolean surplus) {
    super(message);
    this.surplus = surplus;
  }

  /** The error for a list with more entries than its classes take. */
  static BadTypeRefException surplus(String message) {
    return new BadTypeRefException(message, true);
  }

  public boolean isSurplus() {
    return surplus;
  }

  /** The error for the type variable {@code name}. */
  public static BadTypeRefException typeVariable(Object name) {
    return new BadTypeRefException(
        name
            + " is a type variable, and an annotation has one value for all that it may stand for;"
            + " write a class or a wildcard in its place");
  }
}
