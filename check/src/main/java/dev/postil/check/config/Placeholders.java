package dev.postil.check.config;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Replaces Spring's {@code ${key}} and {@code ${key:default}}, which may be nested. */
final class Placeholders {
  /** After this many, the rest stay. Values that refer to each other can grow without bound. */
  private static final int MAX_REPLACEMENTS = 1000;

  private static final int MAX_DEPTH = 32;

  private final Function<String, Optional<String>> values;
  private final boolean takesDefaults;
  private final Set<String> open = new HashSet<>();
  private int replacements;

  private Placeholders(Function<String, Optional<String>> values, boolean takesDefaults) {
    this.values = values;
    this.takesDefaults = takesDefaults;
  }

  static boolean areIn(String text) {
    int start = text.indexOf("${");
    return start >= 0 && outsideBraces('}', text, start + 2) >= 0;
  }

  /** Puts in the values that are known, and leaves the other placeholders. */
  static String resolve(String text, Function<String, Optional<String>> values) {
    return new Placeholders(values, false).replace(text, 0);
  }

  static Optional<String> withDefaults(String text) {
    return Optional.of(new Placeholders(key -> Optional.empty(), true).replace(text, 0))
        .filter(result -> !areIn(result));
  }

  private String replace(String text, int depth) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", done)) {
      int end = outsideBraces('}', text, start + 2);
      if (end < 0 || depth > MAX_DEPTH || ++replacements > MAX_REPLACEMENTS) {
        break;
      }
      result.append(text, done, start).append(valueOf(text.substring(start + 2, end), depth + 1));
      done = end + 1;
    }
    return result.append(text, done, text.length()).toString();
  }

  private String valueOf(String placeholder, int depth) {
    int colon = outsideBraces(':', placeholder, 0);
    String key = replace(colon < 0 ? placeholder : placeholder.substring(0, colon), depth);
    Optional<String> known = values.apply(key);
    if (known.isPresent() && open.add(key)) {
      String value = replace(known.get(), depth);
      open.remove(key);
      return value;
    }
    if (colon < 0) {
      return "${" + key + "}";
    }
    String fallback = replace(placeholder.substring(colon + 1), depth);
    return takesDefaults ? fallback : "${" + key + ":" + fallback + "}";
  }

  private static int outsideBraces(char wanted, String text, int from) {
    int depth = 0;
    for (int at = from; at < text.length(); at++) {
      char each = text.charAt(at);
      if (each == wanted && depth == 0) {
        return at;
      }
      depth += each == '{' ? 1 : each == '}' ? -1 : 0;
    }
    return -1;
  }
}
