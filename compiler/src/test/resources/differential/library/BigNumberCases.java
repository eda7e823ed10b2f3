import java.math.*;
import java.util.*;
import java.util.function.*;

class BigNumberCases {
  public static void main(String[] args) {
    var integers = new ArrayList<>(List.of(BigInteger.ZERO, BigInteger.ONE, BigInteger.TWO.negate(), BigInteger.valueOf(97), new BigInteger("-ffffffffff", 16), BigInteger.TEN.pow(25).add(BigInteger.valueOf(13))));
    for (BigInteger a : integers) {
      show(() -> all(a.hashCode(), a.signum(), a.abs(), a.not(), a.toString(36), a.bitLength(), a.bitCount(), a.shiftLeft(70), a.shiftRight(3), a.testBit(1), a.setBit(9), a.clearBit(0), a.isProbablePrime(20), a instanceof BigInteger));
      show(() -> a.sqrt());
      show(() -> a.nextProbablePrime());
      show(() -> a.intValueExact());
      show(() -> a.longValueExact());
      show(() -> a.pow(-1));
      for (BigInteger b : integers) {
        show(() -> all(a.add(b), a.subtract(b), a.multiply(b), a.gcd(b), a.and(b), a.or(b), a.xor(b), a.min(b), a.max(b), a.compareTo(b), a.equals(b)));
        show(() -> all(a.divide(b), a.remainder(b), Arrays.toString(a.divideAndRemainder(b))));
        show(() -> a.mod(b));
        show(() -> a.modInverse(b));
        show(() -> a.modPow(BigInteger.valueOf(65537), b));
      }
    }
    for (String text : new String[] {"", "-", "+7", "1-", "12a", "1.", ".5", "-0.00", "1e3", "1.5E-9", "1.2.3", "1e", " 1", "1e99999999999"}) {
      kind(() -> new BigInteger(text));
      kind(() -> new BigDecimal(text));
    }
    show(() -> new BigDecimal("abc"));
    show(() -> new BigDecimal(Double.NaN));
    show(() -> all(new BigDecimal(0.1), new BigDecimal(-8.0), BigDecimal.valueOf(0.1), BigDecimal.valueOf(1e10), BigDecimal.valueOf(100.0), BigDecimal.valueOf(1999, 2), new BigDecimal(7), new BigDecimal(BigInteger.TEN, 3), BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.TEN));
    var context = new MathContext(4, RoundingMode.HALF_EVEN);
    show(() -> all(context, context.getPrecision(), context.getRoundingMode(), context.equals(new MathContext(4)), MathContext.DECIMAL32, MathContext.DECIMAL64, MathContext.DECIMAL128, MathContext.UNLIMITED, RoundingMode.valueOf("UP"), new BigDecimal("1.23456", context)));
    var decimals = Arrays.stream("0 0.00 1 -2.5 3 19.990 0.0000001 1E+3 99995 -0.125".split(" ")).map(BigDecimal::new).toList();
    for (BigDecimal a : decimals) {
      show(() -> all(a, a.toPlainString(), a.hashCode(), a.scale(), a.precision(), a.signum(), a.unscaledValue(), a.negate(), a.abs(), a.stripTrailingZeros(), a.pow(3), a.movePointLeft(2), a.movePointRight(2), a.scaleByPowerOfTen(1), a.toBigInteger(), a.round(context), a.pow(7, context)));
      show(() -> a.setScale(1));
      show(() -> a.intValueExact());
      show(() -> a.longValueExact());
      show(() -> a.toBigIntegerExact());
      show(() -> a.pow(-2, context));
      for (RoundingMode mode : RoundingMode.values()) {
        show(() -> all(a.setScale(2, mode), a.setScale(0, mode), a.setScale(-1, mode)));
      }
      for (BigDecimal b : decimals) {
        show(() -> all(a.add(b), a.subtract(b), a.multiply(b), a.compareTo(b), a.equals(b), a.min(b), a.max(b), a.add(b, context), a.subtract(b, context), a.multiply(b, context)));
        show(() -> a.divide(b));
        show(() -> a.divide(b, context));
        show(() -> all(a.divideToIntegralValue(b), a.remainder(b), a.divideAndRemainder(b).length));
        kind(() -> all(a.divide(b, 2, RoundingMode.HALF_UP), a.divide(b, RoundingMode.FLOOR)));
      }
    }
    show(() -> all(RoundingMode.DOWN, RoundingMode.UP, RoundingMode.CEILING, RoundingMode.HALF_DOWN, RoundingMode.UNNECESSARY));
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
