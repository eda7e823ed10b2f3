import java.math.*;
import java.util.*;
import java.util.function.*;

class NumberCases {
  /** Before JDK 19, some doubles print with more digits than they need. */
  static List<Long> bits(double... values) {
    return Arrays.stream(values).mapToObj(Double::doubleToLongBits).toList();
  }

  public static void main(String[] args) {
    int[] ints = {0, 1, -1, 7, -7, 46341, Integer.MAX_VALUE, Integer.MIN_VALUE};
    for (int a : ints) {
      show(() -> all(Integer.toBinaryString(a), Integer.toOctalString(a), Integer.toHexString(a), Integer.toString(a, 36), Integer.toString(a, 99), Integer.toUnsignedString(a), Integer.toUnsignedLong(a)));
      show(() -> all(Integer.bitCount(a), Integer.numberOfLeadingZeros(a), Integer.numberOfTrailingZeros(a), Integer.highestOneBit(a), Integer.lowestOneBit(a), Integer.reverse(a), Integer.signum(a), Math.abs(a), Integer.hashCode(a)));
      kind(() -> Math.negateExact(a));
      kind(() -> Math.incrementExact(a));
      kind(() -> Math.decrementExact(a));
      for (int b : ints) {
        show(() -> all(Math.max(a, b), Integer.min(a, b), Integer.sum(a, b), Integer.compare(a, b), Integer.compareUnsigned(a, b), Integer.valueOf(a).compareTo(b), Integer.rotateLeft(a, b), Integer.rotateRight(a, b)));
        show(() -> all(Math.floorDiv(a, b), Math.floorMod(a, b), 1.0 / Math.floorMod(a, b)));
        show(() -> Math.addExact(a, b));
        show(() -> Math.subtractExact(a, b));
        show(() -> Math.multiplyExact(a, b));
      }
    }
    long[] longs = {0, 1, -1, -7, 1L << 32, 9007199254740993L, Long.MAX_VALUE, Long.MIN_VALUE};
    for (long a : longs) {
      show(() -> all(Long.toBinaryString(a), Long.toOctalString(a), Long.toHexString(a), Long.toString(a, 7), Long.toUnsignedString(a), Long.hashCode(a), Math.abs(a), Long.signum(a)));
      show(() -> all(Long.bitCount(a), Long.numberOfLeadingZeros(a), Long.numberOfTrailingZeros(a), Long.highestOneBit(a), Long.lowestOneBit(a), Math.floorMod(a, 7), Math.floorDiv(a, 7)));
      show(() -> Math.toIntExact(a));
      for (long b : longs) {
        show(() -> all(Math.max(a, b), Math.min(a, b), Long.sum(a, b), Long.compare(a, b)));
        show(() -> all(Math.floorDiv(a, b), Math.floorMod(a, b)));
        show(() -> Math.addExact(a, b));
        show(() -> Math.subtractExact(a, b));
        show(() -> Math.multiplyExact(a, b));
      }
    }
    double[] doubles = {0.0, -0.0, 0.5, -0.5, 1.5, -2.5, 0.49999999999999994, 0.001, 1e-4, 1e7, 1234567.875, 1e300, Double.MIN_VALUE, Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (double a : doubles) {
      show(() -> all(Double.toString(a), Double.hashCode(a), Double.doubleToLongBits(a), Double.longBitsToDouble(Double.doubleToLongBits(a)), Double.isNaN(a), Double.isInfinite(a), Double.isFinite(a), Double.valueOf(a).isNaN()));
      show(() -> all(Math.round(a), Math.round((float) a), Math.rint(a), Math.floor(a), Math.ceil(a), Math.abs(a), Math.signum(a)));
      show(() -> bits(Math.nextUp(a), Math.nextDown(a), Math.sqrt(a), Math.toRadians(a), Math.toDegrees(a)));
      show(() -> all(Float.toString((float) a), Float.hashCode((float) a), Float.intBitsToFloat(Float.floatToIntBits((float) a)), Float.sum((float) a, 0.25f), Float.valueOf((float) a)));
      for (double b : doubles) {
        show(() -> all(Double.compare(a, b), Double.valueOf(a).equals(b), Double.valueOf(a).compareTo(b), Math.max(a, b), Math.min(a, b), bits(Double.sum(a, b), Math.copySign(1, b == b ? b : 1))));
      }
    }
    // Java allows these an error in the last place.
    for (double x : new double[] {0, 0.3, -0.9, 2, 27}) {
      for (double y : new double[] {Math.sin(x), Math.cos(x), Math.tan(x), Math.asin(x), Math.acos(x), Math.atan(x), Math.sinh(x), Math.cosh(x), Math.tanh(x), Math.exp(x), Math.expm1(x), Math.log(x), Math.log10(x), Math.log1p(x), Math.cbrt(x), Math.atan2(x, 2), Math.hypot(x, 2), Math.pow(x, 1.5)}) {
        show(() -> Float.floatToIntBits((float) y));
      }
    }
    show(() -> all(Math.pow(10, 15), Math.pow(-3, 7), Math.pow(2, -2), Math.pow(0, 0), Math.pow(1, Double.NaN), Math.pow(7, 400), Math.hypot(3, 4), Math.log10(1000), Math.cbrt(27), Math.random() < 1));
    for (String s : new String[] {"0", "-0", "+12", "127", "128", "-32769", "2147483648", "-9223372036854775808", "9223372036854775808", "ff", "\u0661\u0662", " 1", "1.0", "-", "1_0"}) {
      show(() -> Integer.parseInt(s));
      show(() -> Integer.valueOf(s, 16));
      show(() -> Long.parseLong(s));
      show(() -> Short.parseShort(s));
      show(() -> Byte.parseByte(s));
    }
    kind(() -> Integer.parseInt(null));
    kind(() -> Integer.parseInt(""));
    kind(() -> Integer.parseInt("1", 1));
    kind(() -> Double.parseDouble(null));
    for (String s : new String[] {"1", " 1.5 ", "-.5e1", "1.", "1d", "2F", "NaN", "-Infinity", "0x1.8p1", "0x.1p-3", "", ".", "1e", "1,5", "1.2.3", "0x10", "infinity", "1e400", "1.00000005960464477539062500001", "1.000000059604644775390625"}) {
      show(() -> Double.parseDouble(s));
      show(() -> Double.valueOf(s));
      show(() -> Float.parseFloat(s));
      show(() -> Float.valueOf(s));
    }
    for (Number n : new Number[] {300, -1L << 40, 1e10, -2.5f, Short.valueOf((short) -3), Byte.valueOf((byte) 4), new BigDecimal("-12345678901.5"), BigInteger.TEN.pow(20), Double.NaN}) {
      show(() -> all(n.intValue(), n.longValue(), n.shortValue(), n.byteValue(), Float.floatToIntBits(n.floatValue()), n.doubleValue(), n.hashCode(), n.equals(300)));
    }
    show(() -> all(Boolean.parseBoolean("TRUE"), Boolean.valueOf((String) null), Boolean.TRUE.compareTo(Boolean.FALSE), Boolean.hashCode(true), Boolean.logicalAnd(true, false), Boolean.logicalOr(true, false), Boolean.logicalXor(true, true), Byte.toUnsignedInt((byte) -1)));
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
