package dev.postil.compiler.literal;

/** A request depends on a type or a value that is missing, which a later round may bring. */
final class UnresolvedTypeException extends RuntimeException {
  private static final long serialVersionUID = 1;
}
