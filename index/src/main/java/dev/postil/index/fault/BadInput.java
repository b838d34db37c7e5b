package dev.postil.index.fault;

/** Input that cannot be read. Whoever catches it knows the place, and makes a {@link Fault}. */
public final class BadInput extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private final boolean overLimit;

  private BadInput(String message, boolean overLimit) {
    super(message);
    this.overLimit = overLimit;
  }

  public static BadInput damaged(String message) {
    return new BadInput(message, false);
  }

  public static BadInput overLimit(String message) {
    return new BadInput(message, true);
  }

  public boolean isOverLimit() {
    return overLimit;
  }
}
