import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class DeadStores {
  static int fail(int n) {
    if (n > 0) throw new IllegalStateException();
    return n;
  }

  static int count;

  static int next() {
    return ++count;
  }

  int f;
  static DeadStores self;

  static int a(int[] xs, Integer box) {
    int state = 0;
    try {
      state = 1;
      int v = xs[0];
      state = 2;
      v += box;
      state = 3;
      v /= xs[1];
      state = 4;
      return v;
    } catch (RuntimeException e) {
      return -state;
    }
  }

  static int b(DeadStores o) {
    int state = 0;
    try {
      state = 1;
      o.f = 1;
      state = 2;
    } catch (NullPointerException e) {
      return state;
    }
    return state;
  }

  static String c() {
    String s = "a";
    try {
      try {
        s += "b";
        fail(1);
        s += "c";
      } finally {
        s += "d";
      }
    } catch (IllegalStateException e) {
      s += "e";
    }
    return s;
  }

  public static void main(String[] args) throws Exception {
    System.out.println(
        a(null, 1) + " " + a(new int[1], null) + " " + a(new int[2], 1) + " " + b(null) + c());
    int old = count;
    next();
    System.out.println(old);
    DeadStores o = new DeadStores();
    int before = o.f;
    o.f = 5;
    System.out.println(before);
    int x = next(), y = next();
    System.out.println(y - x);
    System.out.println(count + next() + count);
    count += next();
    System.out.println(count);
    StringBuilder sb = new StringBuilder("x");
    String text = "" + sb;
    sb.append("y");
    System.out.println(text);
    Object obj =
        new Object() {
          public String toString() {
            count = 100;
            return "";
          }
        };
    String unused = "" + obj;
    System.out.println(count);
    self = o;
    DeadStores other = new DeadStores();
    self.f += (self = other).f + 1;
    System.out.println(o.f + " " + other.f);
    int[] arr = {1};
    int first = arr[0];
    Arrays.fill(arr, 2);
    System.out.println(first);
    int len = sb.length();
    sb.setLength(0);
    System.out.println(len);
  }
}
