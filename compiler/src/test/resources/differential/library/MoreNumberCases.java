import java.math.*;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

@SuppressWarnings("deprecation")
class MoreNumberCases {
  public static void main(String[] args) {
    for (long n : new long[] {0, 1, -1, 0x12345678, Integer.MIN_VALUE, Long.MIN_VALUE, 0x123456789abcdef0L}) {
      int i = (int) n;
      show(() -> all(Integer.reverseBytes(i), Integer.toUnsignedString(i, 7), Long.toUnsignedString(n, 36), Long.reverse(n), Long.rotateLeft(n, 12), Long.rotateRight(n, 64), Long.compareUnsigned(n, 5), Short.toUnsignedInt((short) n)));
      show(() -> all(Integer.divideUnsigned(-7, i), Integer.remainderUnsigned(-7, i)));
      show(() -> all(Long.divideUnsigned(-7, n), Long.remainderUnsigned(-7, n)));
      show(() -> all(Math.multiplyFull(i, i), Math.multiplyHigh(n, -n)));
      show(() -> Math.absExact(i));
      show(() -> Math.absExact(n));
      var big = BigInteger.valueOf(n);
      show(() -> all(big.flipBit(3), big.andNot(BigInteger.TEN), big.getLowestSetBit(), Arrays.toString(big.toByteArray()), new BigInteger(big.toByteArray()), new BigInteger(1, big.toByteArray())));
    }
    for (String text : new String[] {"0", "010", "-0x1F", "#ff", "+7", "0x-1", "", "-1", "4294967295", "4294967296", "18446744073709551615", "18446744073709551616", "09"}) {
      kind(() -> Integer.decode(text));
      kind(() -> Long.decode(text));
      kind(() -> Integer.parseUnsignedInt(text));
      kind(() -> Long.parseUnsignedLong(text));
      kind(() -> Short.valueOf(text));
      kind(() -> Byte.valueOf(text));
    }
    for (double n : new double[] {0, -0.0, 1, 0.1, -1234.5, 1.999999, Double.MIN_VALUE, 1e-310, Double.MAX_VALUE, Double.NaN, Double.NEGATIVE_INFINITY}) {
      show(() -> all(Double.toHexString(n), Double.toHexString(Math.ulp(n)), Math.getExponent(n)));
      for (String format : new String[] {"%a", "%.3A", "%.0a", "%+12a|", "%.15a"}) {
        show(() -> String.format(format, n));
      }
    }
    for (String text : new String[] {"0", "0.00", "0E+4", "0E-8", "2", "4.00", "0.0025", "1E+4", "1.21E+3", "99.99999", "1.5E-9", "123456789.123456789", "-4"}) {
      var n = new BigDecimal(text);
      show(() -> all(n.ulp(), n.plus(), n.toEngineeringString(), n.abs(new MathContext(2)), n.negate(new MathContext(2))));
      for (var context : List.of(MathContext.DECIMAL64, new MathContext(3, RoundingMode.UP), new MathContext(1, RoundingMode.DOWN), MathContext.UNLIMITED)) {
        kind(() -> n.sqrt(context));
      }
    }
    show(() -> all(new BigDecimal(12345, new MathContext(2)), new BigDecimal(0.1, MathContext.DECIMAL32)));
    for (int mode : new int[] {BigDecimal.ROUND_UP, BigDecimal.ROUND_HALF_EVEN, 8}) {
      show(() -> all(new BigDecimal("2.5").setScale(0, mode), BigDecimal.ONE.divide(BigDecimal.valueOf(8), 2, mode)));
      show(() -> RoundingMode.valueOf(mode));
    }
    var random = new Random(7);
    byte[] bytes = new byte[7];
    random.nextBytes(bytes);
    show(() -> all(Arrays.toString(bytes), new BigInteger(70, random), random.ints(2).sum(), random.longs(2).sum(), random.doubles(2).sum(), random.doubles(2, 5, 6).sum(), random.doubles().limit(1).sum()));
    random.nextGaussian();
    random.setSeed(1);
    show(() -> String.format("%.6f", random.nextGaussian()));
    show(() -> all(new UUID(0, -1).variant(), new UUID(0, Long.MIN_VALUE).variant(), new UUID(0, 5).variant()));
    show(() -> all(TimeUnit.values().length, TimeUnit.valueOf("HOURS").convert(Duration.ofMinutes(-150))));
    show(() -> Objects.checkFromToIndex(1, 2, 3));
    show(() -> Objects.checkFromToIndex(1, 4, 3));
  }

  static void show(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e instanceof NullPointerException ? "NullPointerException" : e);
    }
  }

  /** For failures whose message depends on the JDK. */
  static void kind(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getName());
    }
  }

  static List<Object> all(Object... values) {
    return Arrays.asList(values);
  }
}
