package dev.postil.index.error;

import static java.util.Objects.requireNonNullElse;

import dev.postil.index.Problem;
import dev.postil.index.Problem.Kind;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Makes {@link Problem}s. An empty {@code entry} means the whole source. */
public final class Problems {
  private Problems() {}

  public static Problem of(Kind kind, String source, String entry, String message) {
    return new Problem(
        kind, source, entry.isEmpty() ? Optional.empty() : Optional.of(entry), message);
  }

  /** Describes a {@link BadInputException}, an {@link IOException} or a lack of memory. */
  public static Problem of(Throwable cause, String source, String entry) {
    if (cause instanceof BadInputException bad) {
      Kind kind = bad.isOverLimit() ? Kind.OVER_LIMIT : Kind.DAMAGED;
      return of(kind, source, entry, String.valueOf(bad.getMessage()));
    }
    if (cause instanceof OutOfMemoryError) {
      return of(Kind.OVER_LIMIT, source, entry, "does not fit in the heap; raise -Xmx");
    }
    return of(Kind.UNREADABLE, source, entry, reason(cause));
  }

  public static Problem unreadable(String source, String message) {
    return of(Kind.UNREADABLE, source, "", message);
  }

  /** A note on some entries that names the first of them. */
  public static Problem skipped(String source, List<String> entries, String message) {
    return skipped(
        source,
        entries.get(0),
        entries.size() == 1 ? message : message + " (and " + (entries.size() - 1) + " more)");
  }

  public static Problem skipped(String source, String entry, String message) {
    return of(Kind.SKIPPED, source, entry, message);
  }

  /** The errors among some problems, each on an indented line after a line break; empty if none. */
  public static String errorLines(List<Problem> problems) {
    StringBuilder lines = new StringBuilder();
    for (Problem problem : problems) {
      if (problem.isError()) {
        lines.append("\n  ").append(problem);
      }
    }
    return lines.toString();
  }

  /** The JDK's commonest file exceptions have only the path as their message. */
  public static String reason(Throwable cause) {
    if (cause instanceof NoSuchFileException missing) {
      return requireNonNullElse(missing.getReason(), "no such file or folder");
    }
    if (cause instanceof FileNotFoundException) {
      // Its message is the path, and then the system's reason in brackets.
      String message = String.valueOf(cause.getMessage());
      return message
          .substring(message.lastIndexOf('(') + 1)
          .replace(")", "")
          .toLowerCase(Locale.ROOT);
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof InvalidPathException invalid) {
      return invalid.getReason().contains("unmappable")
          ? "has letters that file names cannot have in this locale; try LC_ALL=C.UTF-8"
          : "is no path on this system: " + invalid.getReason();
    }
    if (cause instanceof NotDirectoryException) {
      return "is not a folder";
    }
    String reason =
        cause instanceof FileSystemException file ? file.getReason() : cause.getMessage();
    return reason != null ? reason : cause.getClass().getSimpleName();
  }
}
