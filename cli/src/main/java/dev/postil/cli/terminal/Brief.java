package dev.postil.cli.terminal;

import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import java.util.StringJoiner;

/** Short forms for people. JSON has the whole ones. */
public final class Brief {
  private static final int LONGEST_ANNOTATION = 400;

  private Brief() {}

  /** An id with simple names for parameters, no result type, and a type use's position. */
  public static String element(IndexedElement element) {
    return id(element.id())
        + (element.position().isPresent() ? " at " + element.position().get() : "");
  }

  public static String id(String id) {
    int open = id.indexOf('(');
    int close = id.lastIndexOf(')');
    if (open < 0 || close < open) {
      return id;
    }
    StringJoiner text = new StringJoiner(", ", id.substring(0, open + 1), ")");
    for (String parameter : id.substring(open + 1, close).split(",", -1)) {
      text.add(type(parameter));
    }
    int slash = id.indexOf('/', close);
    return text + (slash < 0 ? "" : id.substring(slash));
  }

  public static String type(String typeName) {
    return typeName.substring(typeName.lastIndexOf('.') + 1).replace('$', '.');
  }

  /** Kotlin's and Scala's compilers store whole signatures in an annotation. */
  public static String annotation(IndexedAnnotation annotation) {
    String text = annotation.toShortString();
    return text.length() <= LONGEST_ANNOTATION
        ? text
        : text.substring(0, LONGEST_ANNOTATION) + " ... (--json has the rest)";
  }

  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
