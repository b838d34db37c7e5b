package dev.postil.cli.command;

import java.util.List;

/** Ends a command with a message and {@link ExitStatus#USAGE_ERROR}. */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String[] details;

  public CommandException(String message) {
    this(message, List.of());
  }

  public CommandException(String message, List<String> details) {
    super(message);
    this.details = details.toArray(new String[0]);
  }

  /** What to list under the message. */
  public List<String> details() {
    return List.of(details);
  }
}
