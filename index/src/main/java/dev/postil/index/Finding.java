package dev.postil.index;

import static java.util.stream.Collectors.joining;

import dev.postil.TypeRef;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Something that {@link AnnotationIndex#check} expects to go wrong at run time:
 *
 * <pre>{@code
 * for (Finding finding : index.check()) {
 *   System.out.println(finding.element() + ": " + finding.message());
 * }
 * }</pre>
 *
 * @param rule the rule that is broken
 * @param element the {@linkplain IndexedElement#id id} of the element, or of the first where one
 *     finding stands for many
 * @param source the jar or folder that holds the element
 * @param cause what will happen and how to mend it; findings with one cause have the same text here
 * @param detail what is particular to this finding, such as the class that is missing
 * @param subjects what is at fault there, such as an annotation, a member or a package. They name
 *     no jar or version and are never reworded, so they tell a known finding from a new one.
 * @param file the element's {@linkplain IndexedElement#sourceFile source file}
 * @param line the element's {@linkplain IndexedElement#line line}
 * @param own whether the element is {@linkplain IndexedElement#isOwn the application's own}
 * @param harmless whether it is known to do no harm here, as when the application's own modules
 *     share a package
 */
public record Finding(
    Rule rule,
    String element,
    String source,
    String cause,
    Optional<String> detail,
    List<String> subjects,
    Optional<String> file,
    OptionalInt line,
    Optional<Boolean> own,
    boolean harmless) {
  /** How sure the harm is. */
  public enum Severity {
    /** The JVM misbehaves when the element is read or loaded. */
    ERROR,
    /** It may be meant, or may never matter. */
    WARNING;

    /** Returns {@code error} or {@code warning}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What was checked. */
  public enum Rule {
    /** A member has no value and no default. */
    MISSING_MEMBER(Severity.ERROR),
    /** A value is not of its member's type. */
    MEMBER_TYPE_CHANGED(Severity.ERROR),
    /** A value is an enum constant that does not exist. */
    MISSING_ENUM_CONSTANT(Severity.ERROR),
    /** A container does not fit its repeatable annotation. */
    BROKEN_CONTAINER(Severity.ERROR),
    /** An annotation or a container stands twice on one element. */
    DUPLICATE_ANNOTATION(Severity.ERROR),
    /** A {@link TypeRef} spells no type, or one outside its bound. */
    BAD_TYPE_REF(Severity.ERROR),
    /** A sealed package has classes somewhere else too. */
    SEALING_VIOLATION(Severity.ERROR),
    /** A class value is not on the path. */
    MISSING_CLASS(Severity.WARNING),
    /** Reflection will drop a run-time annotation; once for each type. */
    MISSING_ANNOTATION_TYPE(Severity.WARNING),
    /** Code asks for a single annotation of a type that is repeated somewhere. */
    SINGLE_LOOKUP_OF_REPEATED(Severity.WARNING),
    /** Two places have classes in the same package; once for each pair. */
    SPLIT_PACKAGE(Severity.WARNING),
    /** Two places have the same class; once for each pair. */
    DUPLICATE_CLASS(Severity.WARNING),
    /**
     * It is the {@code javax} or {@code jakarta} twin, or Jackson generation, that nothing reads.
     */
    IGNORED_NAMESPACE(Severity.WARNING),
    /** An annotation needs a proxy, and stands on a method that the proxy does not advise. */
    NOT_PROXYABLE(Severity.WARNING),
    /** Nothing on the application's path switches an annotation's feature on. */
    NOT_ENABLED(Severity.WARNING),
    /** An annotation needs a parameter's name, and the class was compiled without them. */
    MISSING_PARAMETER_NAMES(Severity.WARNING),
    /** No engine on the path would run a test, or its engine ignores the annotation. */
    TEST_NEVER_RUNS(Severity.WARNING),
    /** Code asks reflection for an annotation whose retention is not {@code RUNTIME}. */
    LOOKUP_OF_INVISIBLE(Severity.WARNING),
    /** An annotation gives a value for a member that its type no longer has. */
    REMOVED_MEMBER(Severity.WARNING);

    private final Severity severity;

    Rule(Severity severity) {
      this.severity = severity;
    }

    /**
     * Returns the rule with this {@link #label}, in any letter case.
     *
     * @throws IllegalArgumentException if there is none; the message lists them all
     */
    public static Rule ofLabel(String label) {
      for (Rule rule : values()) {
        if (rule.label().equalsIgnoreCase(label.strip())) {
          return rule;
        }
      }
      throw new IllegalArgumentException(
          "There is no rule called '"
              + label
              + "'. The rules are "
              + Stream.of(values()).map(Rule::label).collect(joining(", ")));
    }

    /** Returns the name that the command uses, such as {@code missing-member}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Returns whether the rule depends on what is absent from the path, and so is silent unless the
     * index {@linkplain AnnotationIndex#holdsWholePath holds the whole path}.
     */
    public boolean needsWholePath() {
      return switch (this) {
        case IGNORED_NAMESPACE,
            NOT_PROXYABLE,
            NOT_ENABLED,
            MISSING_PARAMETER_NAMES,
            TEST_NEVER_RUNS ->
            true;
        default -> false;
      };
    }

    /** Returns the severity of this rule's findings. */
    public Severity severity() {
      return severity;
    }
  }

  /** Returns the rule's severity. */
  public Severity severity() {
    return rule.severity();
  }

  /** Returns the cause and the detail. The wording may change. */
  public String message() {
    return detail.isEmpty() ? cause : cause + " (" + detail.get() + ")";
  }

  /** Returns the rule, the element, its source and the message on one line. */
  @Override
  public String toString() {
    return rule().label() + ": " + element() + " in " + source() + ": " + message();
  }
}
