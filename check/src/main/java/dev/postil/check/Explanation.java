package dev.postil.check;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The verdict on one annotation of the application.
 *
 * @param element the id of the element that it stands on
 * @param annotation the binary name of its type
 * @param verdict whether it does anything
 * @param because the reason, in words that a person can check. The wording may change.
 * @param rule the id of the rule that objects to it
 * @param source the jar or folder that holds the element
 * @param file the source file with its package's folders
 * @param line the first line of the element's method
 */
public record Explanation(
    String element,
    String annotation,
    Verdict verdict,
    String because,
    Optional<String> rule,
    String source,
    Optional<String> file,
    OptionalInt line) {

  /** Whether an annotation does anything. */
  public enum Verdict {
    /** A known reader is switched on and reaches the element, and no rule objects. */
    IN_EFFECT,
    /** A rule shows that it does nothing, or nothing on some call. */
    DEAD,
    /** Postil cannot tell. */
    UNKNOWN,
    /** It is for compilers, tools or people. */
    INFORMATIONAL;

    /** Returns the name that the command uses, such as {@code in-effect}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
