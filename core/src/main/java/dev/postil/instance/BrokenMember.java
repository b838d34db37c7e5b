package dev.postil.instance;

import dev.postil.source.AnnotationFormatter;
import java.util.function.Supplier;

/** Takes the place of the value of a member that throws when it is read. */
public final class BrokenMember {
  private final Supplier<? extends RuntimeException> exception;

  private BrokenMember(Supplier<? extends RuntimeException> exception) {
    this.exception = exception;
  }

  /** Returns a member that throws this same exception at each read. */
  public static BrokenMember of(RuntimeException exception) {
    return new BrokenMember(() -> exception);
  }

  /** Returns a member that throws a fresh exception, with the reader's stack, at each read. */
  public static BrokenMember of(Supplier<? extends RuntimeException> exception) {
    return new BrokenMember(exception);
  }

  /** Returns the exception that a read throws. */
  public RuntimeException exception() {
    return exception.get();
  }

  /** Returns a Java comment that names the exception. */
  @Override
  public String toString() {
    return AnnotationFormatter.unreadable(exception().getClass().getSimpleName());
  }
}
