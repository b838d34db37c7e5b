package dev.postil.cli.terminal;

import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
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
