package dev.postil.index;

import static java.util.stream.Collectors.joining;

import dev.postil.TypeRef;
import dev.postil.index.check.Flaw;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that {@link AnnotationIndex#check} expects to go wrong at run time. */
public final class Finding {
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
    DUPLICATE_CLASS(Severity.WARNING);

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

    /** Returns the severity of this rule's findings. */
    public Severity severity() {
      return severity;
    }
  }

  private final Flaw flaw;

  Finding(Flaw flaw) {
    this.flaw = flaw;
  }

  /** Returns the rule that is broken. */
  public Rule rule() {
    return Rule.valueOf(flaw.kind().name());
  }

  /** Returns the rule's severity. */
  public Severity severity() {
    return rule().severity();
  }

  /**
   * Returns the {@linkplain IndexedElement#id id} of the element, or of the first where one finding
   * stands for many.
   */
  public String element() {
    return flaw.element();
  }

  /** Returns the jar or folder that holds the element. */
  public String source() {
    return flaw.source();
  }

  /**
   * Returns what will happen and how to mend it. Findings with the same cause have the same text
   * here.
   */
  public String cause() {
    return flaw.cause();
  }

  /** Returns what is particular to this finding, such as the class that is missing. */
  public Optional<String> detail() {
    return flaw.detail().isEmpty() ? Optional.empty() : Optional.of(flaw.detail());
  }

  /** Returns the cause and the detail. The wording may change. */
  public String message() {
    return flaw.detail().isEmpty() ? cause() : cause() + " (" + flaw.detail() + ")";
  }

  /** Two findings are equal if all their parts are. */
  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Finding finding && flaw.equals(finding.flaw);
  }

  @Override
  public int hashCode() {
    return flaw.hashCode();
  }

  /** Returns the rule, the element, its source and the message on one line. */
  @Override
  public String toString() {
    return rule().label() + ": " + element() + " in " + source() + ": " + message();
  }
}
