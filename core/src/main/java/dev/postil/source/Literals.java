package dev.postil.source;

import java.util.HexFormat;

/** Formats constants as Java expressions of the same type and value (JLS 3.10, 15.29). */
public final class Literals {
  private Literals() {}

  /**
   * Returns the source, in printable ASCII, for a boxed primitive or a string, such as {@code 1L},
   * {@code (byte) 1}, {@code 0.0f/0.0f} or {@code 'c'}.
   *
   * @throws IllegalArgumentException for any other object
   */
  public static String of(Object constant) {
    if (constant instanceof String text) {
      return quote(text, '"', false);
    } else if (constant instanceof Character) {
      return quote(constant.toString(), '\'', false);
    } else if (constant instanceof Integer || constant instanceof Boolean) {
      return constant.toString();
    } else if (constant instanceof Long) {
      return constant + "L";
    } else if (constant instanceof Byte) {
      return "(byte) " + constant;
    } else if (constant instanceof Short) {
      return "(short) " + constant;
    } else if (constant instanceof Float number) {
      return Float.isFinite(number)
          ? ShortestDecimal.of(number, true) + "f"
          : quotient(number, "f");
    } else if (constant instanceof Double number) {
      return Double.isFinite(number) ? ShortestDecimal.of(number, false) : quotient(number, "");
    }
    throw new IllegalArgumentException(
        "Expected a boxed primitive or a string, but got a " + constant.getClass().getTypeName());
  }

  /** Returns a string literal for people to read, which leaves visible characters unescaped. */
  public static String readable(String text) {
    return quote(text, '"', true);
  }

  /** NaN and the infinities have no literal, but a division by zero is a constant. */
  private static String quotient(double value, String suffix) {
    String dividend = Double.isNaN(value) ? "0.0" : value > 0 ? "1.0" : "-1.0";
    return dividend + suffix + "/0.0" + suffix;
  }

  private static String quote(String text, char quote, boolean keepVisible) {
    StringBuilder out = new StringBuilder(text.length() + 2).append(quote);
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      int named = "\b\t\n\f\r\\".indexOf(c);
      if (named >= 0) {
        out.append('\\').append("btnfr\\".charAt(named));
      } else if (c == quote) {
        out.append('\\').append(quote);
      } else if (c <= '~' ? c >= ' ' : keepVisible && isVisible(c)) {
        out.appendCodePoint(c);
      } else {
        for (char unit : Character.toChars(c)) {
          out.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      }
    }
    return out.append(quote).toString();
  }

  /** Letters, digits, accents, punctuation and symbols, but no spaces or control characters. */
  private static boolean isVisible(int codePoint) {
    int category = Character.getType(codePoint);
    return Character.isLetterOrDigit(codePoint)
        || category == Character.NON_SPACING_MARK
        || category >= Character.DASH_PUNCTUATION;
  }
}
