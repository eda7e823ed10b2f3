import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class OwnOverrides {
  static final class Ratio extends Number {
    final int n, d;

    Ratio(int n, int d) {
      this.n = n;
      this.d = d;
    }

    public int intValue() {
      return n / d;
    }

    public long longValue() {
      return 1L << 40;
    }

    public float floatValue() {
      return (float) n / d;
    }

    public double doubleValue() {
      return (double) n / d;
    }
  }

  static class Rule implements Predicate<String> {
    public boolean test(String s) {
      return true;
    }

    @Override
    public Predicate<String> negate() {
      System.out.println("own negate");
      return Predicate.super.negate();
    }
  }

  static class Bag implements Iterable<Integer> {
    public Iterator<Integer> iterator() {
      return List.of(1).iterator();
    }

    @Override
    public void forEach(Consumer<? super Integer> action) {
      System.out.println("own forEach");
      Iterable.super.forEach(action);
    }
  }

  public static void main(String[] args) throws Exception {
    for (Number x : List.of(new Ratio(701, 2), 2, 0.25f))
      System.out.println(
          x.doubleValue()
              + " "
              + x.intValue()
              + " "
              + x.longValue()
              + " "
              + x.floatValue()
              + " "
              + x.byteValue()
              + ((Object) x instanceof Number));
    System.out.println(
        Stream.<Number>of(new Ratio(1, 4), 1).mapToDouble(Number::doubleValue).sum());
    for (Predicate<String> p : List.<Predicate<String>>of(new Rule(), s -> false))
      System.out.println(p.negate().test(""));
    for (Iterable<Integer> all : List.of(new Bag(), List.of(2)))
      all.forEach(n -> System.out.println(n));
  }
}
