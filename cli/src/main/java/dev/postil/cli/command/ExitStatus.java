package dev.postil.cli.command;

/** The exit statuses of the command. Scripts rely on their codes. */
public enum ExitStatus {
  SUCCESS(0),
  /** Nothing was found, or a check failed. */
  NEGATIVE_RESULT(1),
  /** Wrong usage, no readable input, or output that could not be written. */
  USAGE_ERROR(2),
  /** Some input was damaged or over a limit, and the rest was reported. */
  INCOMPLETE(3);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}
