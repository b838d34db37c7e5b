package dev.postil.index;

import dev.postil.index.fault.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that a scan could not read, or left out. */
public final class Problem {
  /** What happened. */
  public enum Kind {
    /** An archive, class file, manifest or saved index is not what it should be. */
    DAMAGED,
    /** The input is past one of Postil's limits, or does not fit in the heap. */
    OVER_LIMIT,
    /** A file is missing, or the system refused to read it. */
    UNREADABLE,
    /** Something was left out that the JVM would not use either, or that Postil never fetches. */
    SKIPPED
  }

  private final Fault fault;

  private Problem(Fault fault) {
    this.fault = fault;
  }

  static List<Problem> of(List<Fault> faults) {
    List<Problem> problems = new ArrayList<>();
    for (Fault fault : faults) {
      problems.add(new Problem(fault));
    }
    return Collections.unmodifiableList(problems);
  }

  /** Returns what happened. */
  public Kind kind() {
    return Kind.valueOf(fault.kind().name());
  }

  /** Tells whether input was lost, which is so for every kind but {@link Kind#SKIPPED}. */
  public boolean isError() {
    return kind() != Kind.SKIPPED;
  }

  /** Returns the archive, folder or file. */
  public String source() {
    return fault.source();
  }

  /** Returns the entry in the source, unless the whole source is meant. */
  public Optional<String> entry() {
    return fault.entry().isEmpty() ? Optional.empty() : Optional.of(fault.entry());
  }

  /** Returns the cause, for people to read. */
  public String message() {
    return fault.message();
  }

  /** Two problems are equal if all their parts are. */
  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem problem && fault.equals(problem.fault);
  }

  @Override
  public int hashCode() {
    return fault.hashCode();
  }

  /** Returns the source, the entry and the message on one line. */
  @Override
  public String toString() {
    return source() + (fault.entry().isEmpty() ? "" : ": " + fault.entry()) + ": " + message();
  }
}
