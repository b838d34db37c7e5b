package dev.postil.report;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;

/** Shortens names for people. JSON has them in full. */
public final class ShortNames {
  private ShortNames() {}

  /** An element's id with simple names for its parameters, and no result type. */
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

  /** {@code Billing.java:17}, which terminals and IDEs link, or as much of it as is known. */
  public static String fileAndLine(Optional<String> file, OptionalInt line) {
    if (file.isEmpty()) {
      return "";
    }
    String name = file.get().substring(file.get().lastIndexOf('/') + 1);
    return line.isPresent() ? name + ":" + line.getAsInt() : name;
  }
}
