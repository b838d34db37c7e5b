package dev.postil.index.model;

/**
 * Takes the place of the value of a member that throws when it is read.
 *
 * @param detail the class, the constant or the kind of value that is at fault
 */
public record DeferredValueError(Cause cause, String detail) {
  /** Why, with the simple name of what the JDK throws. */
  public enum Cause {
    NO_VALUE("IncompleteAnnotationException"),
    WRONG_TYPE("AnnotationTypeMismatchException"),
    NO_CONSTANT("EnumConstantNotPresentException"),
    NO_CLASS("TypeNotPresentException"),
    BAD_ALIAS("IllegalStateException");

    private final String exception;

    Cause(String exception) {
      this.exception = exception;
    }

    public String exception() {
      return exception;
    }
  }

  /** The reason as a clause. */
  public String reason() {
    return switch (cause) {
      case NO_VALUE -> "it has no value here, and no default";
      case WRONG_TYPE -> "its value, " + detail + ", is not of the member's type";
      case NO_CONSTANT -> "the enum constant " + detail + " does not exist";
      case NO_CLASS -> "the class " + detail + " is not on the path";
      case BAD_ALIAS -> detail;
    };
  }
}
