package dev.postil.index.error;

import dev.postil.index.Problem;

/** Input that cannot be read. Whoever catches it knows the place, and makes a {@link Problem}. */
public final class BadInputException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private final boolean overLimit;

  private BadInputException(String message, boolean overLimit) {
    super(message);
    this.overLimit = overLimit;
  }

  public static BadInputException damaged(String message) {
    return new BadInputException(message, false);
  }

  public static BadInputException overLimit(String message) {
    return new BadInputException(message, true);
  }

  public boolean isOverLimit() {
    return overLimit;
  }
}
