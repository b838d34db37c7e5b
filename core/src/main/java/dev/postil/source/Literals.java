package dev.postil.source;

import java.util.HexFormat;

/** Spells constants as Java expressions of the same type and value, in printable ASCII. */
public final class Literals {
  private Literals() {}

  /**
   * Returns the source for a boxed primitive or a string, such as {@code 1L}, {@code (byte) 1},
   * {@code 0.0f/0.0f} or {@code 'c'}.
   *
   * @throws IllegalArgumentException for any other object
   */
  public static String of(Object constant) {
    if (constant instanceof String text) {
      return quote(text, '"');
    } else if (constant instanceof Character) {
      return quote(constant.toString(), '\'');
    } else if (constant instanceof Integer || constant instanceof Boolean) {
      return constant.toString();
    } else if (constant instanceof Long) {
      return constant + "L";
    } else if (constant instanceof Byte) {
      return "(byte) " + constant;
    } else if (constant instanceof Short) {
      return "(short) " + constant;
    } else if (constant instanceof Float number) {
      return Float.isFinite(number) ? Decimals.of(number) + "f" : quotient(number, "f");
    } else if (constant instanceof Double number) {
      return Double.isFinite(number) ? Decimals.of(number) : quotient(number, "");
    }
    throw new IllegalArgumentException(
        "Expected a boxed primitive or a string, but got a " + constant.getClass().getTypeName());
  }

  /** NaN and the infinities have no literal, but a division by zero is a constant. */
  private static String quotient(double value, String suffix) {
    String dividend = Double.isNaN(value) ? "0.0" : value > 0 ? "1.0" : "-1.0";
    return dividend + suffix + "/0.0" + suffix;
  }

  private static String quote(String text, char quote) {
    StringBuilder out = new StringBuilder(text.length() + 2).append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\b\t\n\f\r\\".indexOf(c);
      if (named >= 0) {
        out.append('\\').append("btnfr\\".charAt(named));
      } else if (c == quote) {
        out.append('\\').append(c);
      } else if (c >= ' ' && c <= '~') {
        out.append(c);
      } else {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return out.append(quote).toString();
  }
}
