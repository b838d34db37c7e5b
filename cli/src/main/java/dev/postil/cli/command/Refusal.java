package dev.postil.cli.command;

import java.util.List;

/** Ends a command with status 2. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String[] lines;

  public Refusal(String message) {
    this(message, List.of());
  }

  Refusal(String message, List<String> lines) {
    super(message);
    this.lines = lines.toArray(new String[0]);
  }

  /** What to list under the message. */
  public List<String> lines() {
    return List.of(lines);
  }
}
