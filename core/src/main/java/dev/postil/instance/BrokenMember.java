package dev.postil.instance;

import dev.postil.source.AnnotationFormatter;
import java.util.function.Supplier;

/** Takes the place of the value of a member that throws when it is read. */
public final class BrokenMember {
  private final Supplier<? extends RuntimeException> exception;

  private final boolean temporary;

  private BrokenMember(Supplier<? extends RuntimeException> exception, boolean temporary) {
    this.exception = exception;
    this.temporary = temporary;
  }

  /** Returns a member that throws this same exception at each read. */
  public static BrokenMember of(RuntimeException exception) {
    return new BrokenMember(() -> exception, false);
  }

  /** Returns a member that throws a fresh exception, with the reader's stack, at each read. */
  public static BrokenMember of(Supplier<? extends RuntimeException> exception) {
    return new BrokenMember(exception, false);
  }

  /**
   * Returns a member whose value is a constant of an enum that this thread is still initializing
   * (JLS 12.4.2). Nothing that holds it may be cached, since a later read will succeed.
   */
  public static BrokenMember ofUninitialized(Class<?> enumType) {
    return new BrokenMember(
        () ->
            new IllegalStateException(
                "the constants of "
                    + enumType.getName()
                    + " cannot be read while that enum is being initialized"),
        true);
  }

  boolean isTemporary() {
    return temporary;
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
