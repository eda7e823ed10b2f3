import java.math.*;
import java.time.*;
import java.time.temporal.*;
import java.util.*;
import java.util.function.*;

class GeneratedValueCases {
  static final Random RANDOM = new Random(11);

  static BigDecimal decimal() {
    return BigDecimal.valueOf(RANDOM.nextLong() >> RANDOM.nextInt(34, 64), RANDOM.nextInt(-3, 8));
  }

  static LocalDateTime moment() {
    return LocalDate.ofEpochDay(RANDOM.nextInt(-2000, 2000)).atTime(RANDOM.nextInt(24), 0);
  }

  public static void main(String[] args) {
    for (int i = 0; i < 60; i++) {
      BigDecimal a = decimal();
      BigDecimal b = decimal();
      var context = new MathContext(RANDOM.nextInt(1, 9), RoundingMode.values()[RANDOM.nextInt(7)]);
      show(() -> all(a, b, context, a.add(b, context), a.multiply(b, context), a.compareTo(b), a.pow(3, context), a.stripTrailingZeros()));
      show(() -> all(a.divide(b, context), a.remainder(b), a.divideToIntegralValue(b)));
      show(() -> a.divide(b));
      double n = a.doubleValue();
      show(() -> String.format("%,.2f %.0f %e %.1g %.4f %.2e", n, n, n, n, a, a) + " " + new java.text.DecimalFormat("#,##0.0#").format(n));
      float bits = Float.intBitsToFloat(RANDOM.nextInt());
      show(() -> Float.floatToIntBits(Float.parseFloat(Float.toString(bits))) == Float.floatToIntBits(bits));
      LocalDateTime from = moment();
      LocalDateTime to = moment();
      show(() -> all(from, to, Period.between(from.toLocalDate(), to.toLocalDate()), ChronoUnit.MONTHS.between(from, to), ChronoUnit.WEEKS.between(from, to), Duration.between(from, to), from.getDayOfWeek(), from.getDayOfYear()));
    }
  }

  static void show(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e instanceof NullPointerException ? "NullPointerException" : e);
    }
  }

  static List<Object> all(Object... values) {
    return Arrays.asList(values);
  }
}
