package dev.postil.report;

import java.util.HexFormat;

/** Makes text from class files safe to print: a name may hold characters that a terminal obeys. */
public final class ControlCharacters {
  private ControlCharacters() {}

  /**
   * Writes control characters, those that reorder or hide text, private-use characters and lone
   * surrogates as Java's Unicode escapes.
   */
  public static String escape(String text) {
    StringBuilder escaped = null;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      int end = at + Character.charCount(c);
      if (needsEscape(c)) {
        escaped = escaped != null ? escaped : new StringBuilder().append(text, 0, at);
        for (int i = at; i < end; i++) {
          escaped.append("\\u").append(HexFormat.of().toHexDigits(text.charAt(i)));
        }
      } else if (escaped != null) {
        escaped.appendCodePoint(c);
      }
      at = end;
    }
    return escaped == null ? text : escaped.toString();
  }

  /** Tells whether {@link #escape} would escape this character. */
  public static boolean needsEscape(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.PRIVATE_USE,
          Character.SURROGATE ->
          true;
      default -> false;
    };
  }
}
