package dev.bose.server.internal.form;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number in any usual notation, as long as no other notation would read it differently. */
final class TypedNumbers {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE]([+-]?\\d{1,4}))?");
  private static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d*,\\d+");

  /** Groups of three, or of two as in India, and then a decimal mark that differs from theirs. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([., '])(?:(?:\\d{3}\\2)*|(?:\\d\\d,)*)\\d{3})(?:(?!\\2)[.,](\\d+))?");

  private TypedNumbers() {}

  /** {@code text} has been through {@link Scalars#plain}. */
  static BigDecimal decimal(String text, int maxLength) {
    if (text.length() > maxLength) {
      throw Refusal.malformed("a number is longer than " + maxLength);
    }
    Matcher plain = PLAIN.matcher(text);
    if (plain.matches()) {
      // A few characters of exponent could otherwise stand for megabytes of digits.
      if (plain.group(1) != null && Math.abs(Integer.parseInt(plain.group(1))) > maxLength) {
        throw new Mistyped("is out of range");
      }
      return new BigDecimal(text);
    }
    refuseOneGroup(text);
    if (DECIMAL_COMMA.matcher(text).matches()) {
      return new BigDecimal(text.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      throw new Mistyped("must be a number");
    }
    String whole = grouped.group(1).replaceAll("[., ']", "");
    return new BigDecimal(grouped.group(3) == null ? whole : whole + "." + grouped.group(3));
  }

  static BigInteger whole(String text, int maxLength) {
    // A number field sends 1.000 for one, but in a field for whole numbers it may mean a thousand.
    refuseOneGroup(text);
    try {
      return decimal(text, maxLength).toBigIntegerExact();
    } catch (ArithmeticException fraction) {
      throw new Mistyped("must be a whole number");
    }
  }

  private static void refuseOneGroup(String text) {
    if (ONE_GROUP.matcher(text).matches()) {
      throw new Mistyped("is ambiguous: write it without a thousands separator");
    }
  }
}
