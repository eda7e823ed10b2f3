import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Resources {
  record R(String name, boolean fail) implements AutoCloseable {
    R {
      System.out.println("open " + name);
    }

    public void close() {
      System.out.println("close " + name);
      if (fail) throw new IllegalStateException(name);
    }
  }

  static int a() {
    try {
      return 1;
    } finally {
      return 2;
    }
  }

  static int b() {
    int n = 1;
    try {
      return n;
    } finally {
      n = 5;
    }
  }

  static int c() {
    for (; ; ) {
      try {
        throw new Error();
      } finally {
        break;
      }
    }
    return 3;
  }

  static int d() {
    try (R r = new R("d", true)) {
      return 1;
    } catch (IllegalStateException e) {
      return 2;
    }
  }

  public static void main(String[] args) throws Exception {
    System.out.println(a() + " " + b() + " " + c() + " " + d());
    try (R x = new R("x", true);
        R none = null;
        R y = new R("y", true)) {
      throw new ArithmeticException("body");
    } catch (Exception e) {
      System.out.println(e + Arrays.toString(e.getSuppressed()));
    } finally {
      System.out.println("finally");
    }
    R kept = new R("kept", false);
    out:
    for (int i = 0; i < 2; i++)
      try (kept) {
        if (i == 0) continue out;
        break out;
      }
    try (AutoCloseable c = () -> System.out.println("lambda");
        java.io.Closeable e = () -> System.out.println("closeable")) {
      System.out.println("in");
    }
    try {
      try {
        throw new RuntimeException("one");
      } finally {
        try {
          throw new Error("two");
        } catch (Error e) {
          System.out.println(e);
        }
      }
    } catch (RuntimeException e) {
      System.out.println(e);
    }
    try {
      throw null;
    } catch (NullPointerException e) {
      System.out.println("null thrown");
    }
    Object o = kept;
    if (o instanceof AutoCloseable c) c.close();
  }
}
