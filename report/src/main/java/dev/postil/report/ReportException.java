package dev.postil.report;

import java.util.List;

/** Ends a command or fails a build. Its message is for the user, and needs no stack trace. */
public final class ReportException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String[] details;

  public ReportException(String message) {
    this(message, List.of());
  }

  public ReportException(String message, List<String> details) {
    super(message);
    this.details = details.toArray(new String[0]);
  }

  /** What to list under the message. */
  public List<String> details() {
    return List.of(details);
  }
}
