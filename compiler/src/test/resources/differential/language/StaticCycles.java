import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class StaticCycles {
  static class A {
    static final A ONE = new A();
    static int size = 5;
    static final Integer BOXED = 6;
    final int seen = size;
    static int late = B.value + 1;
  }

  static class B {
    static int value = A.late + 10;
  }

  static class Cache {
    static {
      fill();
    }

    static int sum;
    static boolean done = false;

    static void fill() {
      if (!done) {
        for (int i = 0; i < 4; i++) sum += i;
        done = true;
      }
    }
  }

  static class Target {
    static int n;

    static {
      System.out.println("Target");
    }
  }

  static int value() {
    System.out.println("value");
    return 1;
  }

  record Point(int x) {
    static {
      System.out.println("Point");
    }
  }

  enum Color {
    RED,
    GREEN;
    static final Map<String, Color> ALL = new HashMap<>();

    static {
      for (Color c : values()) ALL.put(c.name().toLowerCase(), c);
    }

    Color() {
      System.out.println("made " + this);
    }
  }

  public static void main(String[] args) throws Exception {
    System.out.println(A.ONE.seen + " " + A.late + " " + B.value);
    Cache.fill();
    System.out.println(Cache.sum);
    Target.n = value();
    new Point(value());
    System.out.println("before");
    System.out.println(Color.ALL.get("red"));
  }
}
