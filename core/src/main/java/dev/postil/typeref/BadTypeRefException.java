package dev.postil.typeref;

/** A {@code TypeRef} does not denote a type. The message says what was found and what to write. */
public final class BadTypeRefException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public BadTypeRefException(String message) {
    super(message);
  }

  /** The error for the type variable {@code name}. */
  public static BadTypeRefException typeVariable(Object name) {
    return new BadTypeRefException(
        name
            + " is a type variable, and an annotation has one value for all that it may stand for;"
            + " write a class or a wildcard in its place");
  }
}
