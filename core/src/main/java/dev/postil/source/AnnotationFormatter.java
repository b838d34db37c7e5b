package dev.postil.source;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Formats annotations and their values as Java source (JLS 9.7.1). The format is the {@code
 * toString} that Postil promises. A subclass says how it represents annotations, classes and enum
 * constants.
 */
public abstract class AnnotationFormatter {
  /** Formats any value that a member can have. An array may be given as a list. */
  public String format(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    if (value instanceof List<?> || value.getClass().isArray()) {
      Object array = value instanceof List<?> list ? list.toArray() : value;
      StringJoiner elements = new StringJoiner(", ", "{", "}");
      for (int i = 0; i < Array.getLength(array); i++) {
        elements.add(format(Array.get(array, i)));
      }
      return elements.toString();
    }
    String text = formatObject(value);
    return text != null ? text : Literals.of(value);
  }

  /** Formats a value through one of the methods below, or returns null if it is a constant. */
  protected abstract @Nullable String formatObject(Object value);

  /** The members are printed in the order of the map. */
  protected final String annotation(String type, Map<String, ?> values) {
    StringJoiner text = new StringJoiner(", ", "@" + type + "(", ")").setEmptyValue("@" + type);
    boolean singleElement = values.size() == 1 && values.containsKey("value");
    for (Map.Entry<String, ?> member : values.entrySet()) {
      text.add((singleElement ? "" : member.getKey() + "=") + format(member.getValue()));
    }
    return text.toString();
  }

  protected static String classLiteral(String type) {
    return type + ".class";
  }

  protected static String enumConstant(String type, String name) {
    return type + "." + name;
  }

  /** The comment that takes the place of a member which throws this exception. */
  public static String unreadable(String exception) {
    return "/* " + exception + " */";
  }
}
