package dev.postil.index.fault;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/**
 * Something that a scan could not read, or chose not to.
 *
 * @param source the archive, folder or file
 * @param entry the entry in it; empty if the whole source is meant
 */
public record Fault(Kind kind, String source, String entry, String message) {
  public enum Kind {
    DAMAGED,
    OVER_LIMIT,
    UNREADABLE,
    SKIPPED
  }

  /** Describes a {@link BadInput}, an {@link IOException} or a lack of memory. */
  public static Fault of(Throwable cause, String source, String entry) {
    if (cause instanceof BadInput bad) {
      Kind kind = bad.isOverLimit() ? Kind.OVER_LIMIT : Kind.DAMAGED;
      return new Fault(kind, source, entry, String.valueOf(bad.getMessage()));
    }
    if (cause instanceof OutOfMemoryError) {
      return new Fault(Kind.OVER_LIMIT, source, entry, "does not fit in the heap; raise -Xmx");
    }
    return new Fault(Kind.UNREADABLE, source, entry, reason(cause));
  }

  public static Fault skipped(String source, String entry, String message) {
    return new Fault(Kind.SKIPPED, source, entry, message);
  }

  /** The JDK's commonest file exceptions have only the path as their message. */
  public static String reason(Throwable cause) {
    if (cause instanceof NoSuchFileException missing) {
      return requireNonNullElse(missing.getReason(), "no such file or folder");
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
