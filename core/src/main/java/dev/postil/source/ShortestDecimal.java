package dev.postil.source;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Prints finite numbers as {@link Double#toString(double)} and {@link Float#toString(float)} are
 * specified since JDK 19: with the fewest digits that read back as the same number. Earlier JDKs
 * print more digits for some values, such as {@code 2.0E23}.
 */
final class ShortestDecimal {
  private ShortestDecimal() {}

  /** With {@code single}, the value is a {@code float}. */
  static String of(double value, boolean single) {
    if (value == 0) {
      return Double.toString(value);
    }
    String magnitude = layOut(shortest(Math.abs(value), single).stripTrailingZeros());
    return value < 0 ? "-" + magnitude : magnitude;
  }

  private static BigDecimal shortest(double value, boolean single) {
    BigDecimal exact = new BigDecimal(value);
    // Two digits are printed in any case, so the nearest two-digit decimal beats a one-digit one.
    for (int digits = 2; ; digits++) {
      BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (read(nearest, single) == value) {
        return nearest;
      }
      // At a power of two the gap above is twice the gap below.
      BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
      if (read(above, single) == value) {
        return above;
      }
    }
  }

  private static double read(BigDecimal decimal, boolean single) {
    return single ? Float.parseFloat(decimal.toString()) : Double.parseDouble(decimal.toString());
  }

  private static String layOut(BigDecimal decimal) {
    int exponent = decimal.precision() - decimal.scale() - 1;
    return exponent >= -3 && exponent < 7
        ? withFraction(decimal)
        : withFraction(decimal.scaleByPowerOfTen(-exponent)) + "E" + exponent;
  }

  private static String withFraction(BigDecimal decimal) {
    return decimal.setScale(Math.max(1, decimal.scale())).toPlainString();
  }
}
