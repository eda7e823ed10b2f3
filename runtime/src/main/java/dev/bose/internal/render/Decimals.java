package dev.bose.internal.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Predicate;

/** Prints doubles and floats in their shortest form, as the browser and JDK 19 and later do. */
final class Decimals {
  private static final boolean JDK_IS_SHORTEST = Runtime.version().feature() >= 19;

  private Decimals() {}

  static String text(double value) {
    if (JDK_IS_SHORTEST || value == 0 || !Double.isFinite(value)) {
      return Double.toString(value);
    }
    String text = Double.toString(value);
    // No two decimals of up to 15 digits are the same normal double.
    return text.length() <= 15 && Math.abs(value) >= Double.MIN_NORMAL
        ? text
        : shortest(value, decimal -> Double.parseDouble(decimal.toString()) == value);
  }

  static String text(float value) {
    return JDK_IS_SHORTEST || value == 0 || !Float.isFinite(value)
        ? Float.toString(value)
        : shortest(value, decimal -> Float.parseFloat(decimal.toString()) == value);
  }

  private static String shortest(double value, Predicate<BigDecimal> readsBack) {
    BigDecimal exact = new BigDecimal(value);
    RoundingMode[] nearestFirst = {RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN};
    for (int digits = 2; ; digits++) {
      for (RoundingMode mode : nearestFirst) {
        BigDecimal rounded = exact.round(new MathContext(digits, mode));
        if (readsBack.test(rounded)) {
          return layOut(rounded.stripTrailingZeros());
        }
      }
    }
  }

  private static String layOut(BigDecimal decimal) {
    int exponent = decimal.precision() - decimal.scale() - 1;
    boolean plain = exponent >= -3 && exponent < 7;
    String digits =
        (plain ? decimal : decimal.movePointLeft(exponent)).stripTrailingZeros().toPlainString();
    return (digits.contains(".") ? digits : digits + ".0") + (plain ? "" : "E" + exponent);
  }
}
