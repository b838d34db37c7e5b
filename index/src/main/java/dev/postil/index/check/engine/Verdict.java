package dev.postil.index.check.engine;

import dev.postil.index.model.ElementNode;

/**
 * A rule's objection to one annotation.
 *
 * @param element where the annotation is written
 * @param annotation the binary name of its type. What is written may be composed of it.
 * @param cause what will not happen, why, and the mend. Findings with one cause are listed
 *     together.
 * @param detail what is particular to this one; may be empty
 * @param subject what tells this finding from others at its place in a baseline. It never changes.
 * @param place the element that the finding names. Verdicts with one place make one finding.
 * @param line the line of the finding; 0 for that of its place
 * @param fold verdicts with the same text here make one finding with a count; may be empty
 * @param reportedBy the rule that has a finding for this already; may be empty
 */
public record Verdict(
    Kind kind,
    ElementNode element,
    String annotation,
    String cause,
    String detail,
    String subject,
    ElementNode place,
    int line,
    String fold,
    String reportedBy) {

  /** From the weakest objection to the strongest. */
  public enum Kind {
    /** The rule cannot tell. There is no finding. */
    UNKNOWN,
    /** It looks like a mistake, but that rests on intent. The finding is a note. */
    DOUBT,
    /** The annotation does nothing, or nothing on some call. */
    DEAD
  }

  public static Verdict dead(ElementNode element, String annotation, String cause) {
    return of(Kind.DEAD, element, annotation, cause);
  }

  public static Verdict of(Kind kind, ElementNode element, String annotation, String cause) {
    return new Verdict(
        kind, element, annotation, cause, "", written(annotation), element, 0, "", "");
  }

  /** An annotation as it is written in source, such as {@code @Transactional}. */
  public static String written(String binaryName) {
    return "@" + binaryName.substring(binaryName.lastIndexOf('.') + 1).replace('$', '.');
  }

  public Verdict at(ElementNode other) {
    return at(other, 0);
  }

  public Verdict at(ElementNode other, int at) {
    return new Verdict(
        kind, element, annotation, cause, detail, subject, other, at, fold, reportedBy);
  }

  public Verdict withDetail(String text) {
    return new Verdict(
        kind, element, annotation, cause, text, subject, place, line, fold, reportedBy);
  }

  public Verdict withSubject(String text) {
    return new Verdict(
        kind, element, annotation, cause, detail, text, place, line, fold, reportedBy);
  }

  public Verdict foldedBy(String key) {
    return new Verdict(
        kind, element, annotation, cause, detail, subject, place, line, key, reportedBy);
  }

  public Verdict reportedBy(String rule) {
    return new Verdict(kind, element, annotation, cause, detail, subject, place, line, fold, rule);
  }

  /** The same objection, which something unseen may answer. */
  public Verdict unknown(String because) {
    return of(Kind.UNKNOWN, element, annotation, because).at(place, line);
  }
}
