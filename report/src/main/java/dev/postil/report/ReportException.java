package dev.postil.report;

/** Ends a command or fails a build. Its message is for the user, and needs no stack trace. */
public final class ReportException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ReportException(String message) {
    super(message);
  }
}
