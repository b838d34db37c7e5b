package dev.postil.index;

import java.util.Optional;

/**
 * Something that a scan could not read, or left out. {@link AnnotationIndex#problems} lists them:
 *
 * <pre>{@code
 * boolean whole = index.problems().stream().noneMatch(Problem::isError);
 * }</pre>
 *
 * @param kind what happened
 * @param source the archive, folder, file or class loader
 * @param entry the entry in the source, unless the whole source is meant
 * @param message the cause, for people to read
 */
public record Problem(Kind kind, String source, Optional<String> entry, String message) {
  /** What happened. */
  public enum Kind {
    /** An archive, class file, manifest or saved index is not what it should be. */
    DAMAGED,
    /** The input is past one of Postil's limits, or does not fit in the heap. */
    OVER_LIMIT,
    /** A file is missing, the system refused to read it, or a class loader cannot be listed. */
    UNREADABLE,
    /** Something was left out that the JVM would not use either, or that Postil never fetches. */
    SKIPPED
  }

  /** Tells whether input was lost, which is so for every kind but {@link Kind#SKIPPED}. */
  public boolean isError() {
    return kind != Kind.SKIPPED;
  }

  /** Returns the source, the entry and the message on one line. */
  @Override
  public String toString() {
    return source + (entry.isEmpty() ? "" : ": " + entry.get()) + ": " + message;
  }
}
