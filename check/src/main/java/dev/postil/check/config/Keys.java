package dev.postil.check.config;

import java.util.regex.Pattern;

/** Spring Boot's relaxed spelling of keys. */
final class Keys {
  private static final Pattern CANONICAL = Pattern.compile("[a-z0-9.\\[\\]-]+");

  private Keys() {}

  /**
   * The form that all spellings of a key share: its parts in lower-case letters and digits, joined
   * by dots. A part in brackets stays as it is.
   */
  static String uniform(String key) {
    StringBuilder result = new StringBuilder(key.length());
    boolean inBrackets = false;
    boolean startsPart = false;
    for (int at = 0; at < key.length(); at++) {
      char each = key.charAt(at);
      char lower = Character.toLowerCase(each);
      if (each == (inBrackets ? ']' : '[')) {
        inBrackets = !inBrackets;
        startsPart = true;
      } else if (each == '.' && !inBrackets) {
        startsPart = true;
      } else if (inBrackets || (lower >= 'a' && lower <= 'z') || (each >= '0' && each <= '9')) {
        result.append(startsPart && !result.isEmpty() ? "." : "").append(inBrackets ? each : lower);
        startsPart = false;
      }
    }
    return result.toString();
  }

  /** Whether a key is in lower case with hyphens. Only such a key finds other spellings. */
  static boolean isCanonical(String key) {
    return CANONICAL.matcher(key).matches();
  }
}
