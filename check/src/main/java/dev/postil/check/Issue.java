package dev.postil.check;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A finding of any rule. Unlike a {@link dev.postil.index.Finding}, it names its rule by id.
 *
 * @param rule the id of the rule, such as {@code self-invocation}
 * @param severity how sure the harm is
 * @param element the id of the element, or of the first where one finding stands for many
 * @param source the jar or folder that holds the element
 * @param cause what will happen and how to mend it; findings with one cause have the same text here
 * @param detail what is particular to this finding
 * @param subjects what is at fault there. They are never reworded, so they tell a known finding
 *     from a new one.
 * @param annotation the binary name of the annotation at fault, if it is written on the element
 * @param file the source file with its package's folders
 * @param line the line of the call at fault, or else the first line of the element's method
 * @param atCall whether the line is that of a call or another statement
 * @param own whether the element is the application's own; empty for a saved index of format 1
 * @param harmless whether it is known to do no harm here
 */
public record Issue(
    String rule,
    Severity severity,
    String element,
    String source,
    String cause,
    Optional<String> detail,
    List<String> subjects,
    Optional<String> annotation,
    Optional<String> file,
    OptionalInt line,
    boolean atCall,
    Optional<Boolean> own,
    boolean harmless) {

  /** How sure the harm is. */
  public enum Severity {
    /** The JVM misbehaves when the element is read or loaded, or the check itself failed. */
    ERROR,
    /** The annotation does not do what it says. */
    WARNING,
    /** It rests on what the author meant, and fails nothing. */
    NOTE;

    /** Returns {@code error}, {@code warning} or {@code note}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the cause and the detail. The wording may change. */
  public String message() {
    return detail.isEmpty() ? cause : cause + " (" + detail.get() + ")";
  }
}
