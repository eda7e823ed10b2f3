import java.math.*;
import java.util.*;
import java.util.stream.*;

public class Fractions {
  static final class Fraction implements Comparable<Fraction> {
    final BigInteger top, bottom;

    Fraction(BigInteger top, BigInteger bottom) {
      BigInteger gcd = top.gcd(bottom);
      this.top = top.divide(gcd);
      this.bottom = bottom.divide(gcd);
    }

    static Fraction of(long top, long bottom) { return new Fraction(BigInteger.valueOf(top), BigInteger.valueOf(bottom)); }
    Fraction plus(Fraction o) { return new Fraction(top.multiply(o.bottom).add(o.top.multiply(bottom)), bottom.multiply(o.bottom)); }
    @Override public int compareTo(Fraction o) { return top.multiply(o.bottom).compareTo(o.top.multiply(bottom)); }
    @Override public boolean equals(Object o) { return o instanceof Fraction f && top.equals(f.top) && bottom.equals(f.bottom); }
    @Override public int hashCode() { return Objects.hash(top, bottom); }
    @Override public String toString() { return top + "/" + bottom; }
  }

  public static void main(String[] args) {
    System.out.println(LongStream.rangeClosed(1, 50).mapToObj(n -> Fraction.of(1, n)).reduce(Fraction::plus).orElseThrow());
    System.out.println(Stream.of(Fraction.of(2, 4), Fraction.of(1, 3), Fraction.of(1, 2)).distinct().sorted().collect(Collectors.toList()));
  }
}
