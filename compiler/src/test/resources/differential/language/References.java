import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class References {
  static class A {
    String name() {
      return "A";
    }
  }

  static class B extends A {
    String name() {
      return "B";
    }

    Supplier<String> parent() {
      return super::name;
    }

    class In {
      public String toString() {
        return name();
      }
    }

    Supplier<In> in() {
      return In::new;
    }
  }

  static String join(String... parts) {
    return String.join("+", parts);
  }

  static long twice(long n) {
    return n * 2;
  }

  static <T> T id(T t) {
    return t;
  }

  static <T> T first(List<T> l) {
    return l.get(0);
  }

  interface Tri<A, B, C, R> {
    R apply(A a, B b, C c);
  }

  public static void main(String[] args) throws Exception {
    System.out.println(new B().parent().get() + new B().in().get());
    Tri<String, String, String, String> t = References::join;
    System.out.println(t.apply("a", "b", "c"));
    Function<String[], String> u = References::join;
    System.out.println(u.apply(new String[] {"x", "y"}));
    Function<Integer, Long> w = References::twice;
    System.out.println(w.apply(4));
    ToDoubleFunction<Character> d = References::twice;
    System.out.println(d.applyAsDouble('a'));
    IntToLongFunction i = References::id;
    System.out.println(i.applyAsLong(3));
    ToDoubleFunction<List<Integer>> f = References::first;
    System.out.println(f.applyAsDouble(List.of(4)));
    IntFunction<int[][]> m = int[][]::new;
    System.out.println(Arrays.toString(m.apply(2)));
    UnaryOperator<int[]> c = int[]::clone;
    System.out.println(c.apply(new int[3]).length);
    String s = "one";
    Supplier<Integer> len = s::length;
    s = "three";
    System.out.println(len.get());
    BiFunction<String, Integer, Object> at = String::charAt;
    System.out.println(at.apply("abc", 1));
    Function<Double, Object> abs = Math::abs;
    System.out.println(abs.apply(-1.0));
    Supplier<List<String>> e = ArrayList::new;
    System.out.println(e.get());
    Function<Object, String> v = String::valueOf;
    System.out.println(v.apply(1.0));
    Function<Character, String> cv = String::valueOf;
    System.out.println(cv.apply('q'));
    Consumer<String> ignore = Integer::parseInt;
    ignore.accept("1");
    Predicate<Object> is = String.class::isInstance;
    System.out.println(is.test("s"));
    Runnable r = (Runnable & java.io.Serializable) () -> System.out.println("both");
    r.run();
    BiFunction<String, Object, String> fm = String::format;
    System.out.println(fm.apply("%s!", 2f));
  }
}
