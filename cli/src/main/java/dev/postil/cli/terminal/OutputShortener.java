package dev.postil.cli.terminal;

import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import dev.postil.report.ShortNames;
import java.util.OptionalInt;

/** Shortens elements, types and annotations for text output. JSON has them in full. */
public final class OutputShortener {
  private static final int MAX_ANNOTATION_LENGTH = 400;

  private OutputShortener() {}

  /** An id with simple names for parameters, no result type, and a type use's position. */
  public static String ofElement(IndexedElement element) {
    return ShortNames.ofId(element.id())
        + (element.position().isPresent() ? " at " + element.position().get() : "");
  }

  /** The way to a use: where it is written, and the annotations that lead to it. */
  public static String ofPath(Use use) {
    StringBuilder text =
        new StringBuilder(
            use.origin().equals(use.element())
                ? "written here"
                : "from " + ofElement(use.origin()));
    for (IndexedAnnotation step : use.path()) {
      text.append(" > @").append(ShortNames.simpleName(step.type()));
    }
    return use.path().isEmpty()
        ? text.toString()
        : text + " > @" + ShortNames.simpleName(use.annotation().type());
  }

  /** {@code Billing.java:17}, which terminals and IDEs link; empty if the line is unknown. */
  public static String fileAndLine(IndexedElement element) {
    return element.line().isEmpty()
        ? ""
        : ShortNames.fileAndLine(element.sourceFile(), element.line());
  }

  /** The source file without its folders; empty if it is unknown. */
  public static String fileName(IndexedElement element) {
    return ShortNames.fileAndLine(element.sourceFile(), OptionalInt.empty());
  }

  /** Cuts a very long annotation: Kotlin and Scala store whole class signatures in one. */
  public static String ofAnnotation(IndexedAnnotation annotation) {
    String text = annotation.toShortString();
    return text.length() <= MAX_ANNOTATION_LENGTH
        ? text
        : text.substring(0, MAX_ANNOTATION_LENGTH) + " ... (--json has the rest)";
  }
}
