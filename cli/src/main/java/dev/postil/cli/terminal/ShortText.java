package dev.postil.cli.terminal;

import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import java.util.StringJoiner;

/** Shortens elements, types and annotations for text output. JSON has them in full. */
public final class ShortText {
  private static final int MAX_ANNOTATION_LENGTH = 400;

  private ShortText() {}

  /** An id with simple names for parameters, no result type, and a type use's position. */
  public static String ofElement(IndexedElement element) {
    return ofId(element.id())
        + (element.position().isPresent() ? " at " + element.position().get() : "");
  }

  public static String ofId(String id) {
    int open = id.indexOf('(');
    int close = id.lastIndexOf(')');
    if (open < 0 || close < open) {
      return id;
    }
    StringJoiner text = new StringJoiner(", ", id.substring(0, open + 1), ")");
    for (String parameter : id.substring(open + 1, close).split(",", -1)) {
      text.add(simpleName(parameter));
    }
    int slash = id.indexOf('/', close);
    return text + (slash < 0 ? "" : id.substring(slash));
  }

  /** The way to a use: where it is written, and the annotations that lead to it. */
  public static String ofPath(Use use) {
    StringBuilder text =
        new StringBuilder(
            use.origin().equals(use.element())
                ? "written here"
                : "from " + ofElement(use.origin()));
    for (IndexedAnnotation step : use.path()) {
      text.append(" > @").append(simpleName(step.type()));
    }
    return use.path().isEmpty()
        ? text.toString()
        : text + " > @" + simpleName(use.annotation().type());
  }

  /** {@code Billing.java:17}, which terminals and IDEs link; empty if the line is unknown. */
  public static String fileAndLine(IndexedElement element) {
    String file = fileName(element);
    return file.isEmpty() || element.line().isEmpty() ? "" : file + ":" + element.line().getAsInt();
  }

  /** The source file without its folders; empty if it is unknown. */
  public static String fileName(IndexedElement element) {
    String file = element.sourceFile().orElse("");
    return file.substring(file.lastIndexOf('/') + 1);
  }

  public static String simpleName(String typeName) {
    return typeName.substring(typeName.lastIndexOf('.') + 1).replace('$', '.');
  }

  /** Cuts a very long annotation: Kotlin and Scala store whole class signatures in one. */
  public static String ofAnnotation(IndexedAnnotation annotation) {
    String text = annotation.toShortString();
    return text.length() <= MAX_ANNOTATION_LENGTH
        ? text
        : text.substring(0, MAX_ANNOTATION_LENGTH) + " ... (--json has the rest)";
  }
}
