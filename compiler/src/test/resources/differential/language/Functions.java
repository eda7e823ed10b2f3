import java.util.function.*;

public class Functions {
  interface Scale {
    double apply(int n);
    default Scale twice() { return n -> apply(n) * 2; }
  }

  interface Check extends Predicate<String> {
    default String verdict(String text) { return test(text) ? "ok" : "bad"; }
  }

  static class Adder implements IntUnaryOperator {
    int total;
    @Override public int applyAsInt(int n) { return total += n; }
  }

  static class Base { String who() { return "base"; } }
  static class Child extends Base {
    @Override String who() { return "child"; }
    Supplier<String> parent() { return super::who; }
    Supplier<String> own() { return this::who; }
  }

  record Box<T>(T value) {}

  static long square(long n) { return n * n; }
  static int sum(int... values) { return values[0] + values[1]; }
  static <T> T same(T value) { return value; }
  static <A, B, C> Function<A, C> compose(Function<A, ? extends B> f, Function<? super B, C> g) { return a -> g.apply(f.apply(a)); }

  public static void main(String[] args) {
    Scale half = n -> n / 2;
    Check filled = text -> !text.equals("");
    Predicate<String> plain = filled;
    System.out.println(half.twice().apply(5) + filled.verdict("") + plain.test("a"));
    Function<Integer, Object> squared = Functions::square;
    IntToDoubleFunction widened = Functions::square;
    IntBinaryOperator added = Functions::sum;
    DoubleUnaryOperator identity = Functions::same;
    IntFunction<double[]> allocate = double[]::new;
    DoubleFunction<Box<Double>> boxed = Box::new;
    ToDoubleFunction<Box<Integer>> opened = Box::value;
    Function<Base, String> who = Base::who;
    System.out.println(squared.apply(1 << 20) + " " + widened.applyAsDouble(3) + added.applyAsInt(1, 2) + identity.applyAsDouble(1));
    System.out.println(allocate.apply(2)[1] + " " + boxed.apply(2) + opened.applyAsDouble(new Box<>(3)) + who.apply(new Child()));
    System.out.println(new Child().parent().get() + new Child().own().get());
    Adder adder = new Adder();
    IntUnaryOperator operator = adder;
    operator.applyAsInt(2);
    System.out.println(adder.applyAsInt(3) + " " + adder.total + (operator instanceof Adder));
    System.out.println(compose((Integer n) -> n * 1.5, x -> (char) (x + 60)).apply(4));
    IntSupplier[] kept = new IntSupplier[3];
    Object[] items = {1, 2, 3, "end"};
    int i = 0;
    while (items[i] instanceof Integer n) kept[i++] = () -> n;
    System.out.println(kept[0].getAsInt() + " " + kept[2].getAsInt());
    i = 0;
    while (!(items[i] instanceof String last)) i++;
    System.out.println(last);
    Base base = new Base();
    Supplier<String> early = base::who;
    base = null;
    try {
      Supplier<String> never = base::who;
    } catch (NullPointerException e) {
      System.out.println(early.get());
    }
    Runnable both = (Runnable & java.io.Serializable) () -> System.out.println("ran");
    both.run();
  }
}
