import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class DeadReads {
  static void attempt(Runnable code) {
    try {
      code.run();
      System.out.println("fine");
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getName());
    }
  }

  int n;
  DeadReads next;

  record R(int x) {}

  static boolean never(int n) {
    return false;
  }

  public static void main(String[] args) throws Exception {
    DeadReads none = null;
    Integer box = null;
    Double dbl = null;
    int[] arr = null;
    R r = null;
    String s = null;
    Boolean flag = null;
    attempt(
        () -> {
          int x = none.n;
        });
    attempt(
        () -> {
          int x;
          x = box;
        });
    attempt(
        () -> {
          if (dbl > 0) {}
        });
    attempt(
        () -> {
          if (flag) {}
        });
    attempt(() -> r.x());
    attempt(
        () -> {
          for (int i = 0; i < arr.length; i++) break;
        });
    attempt(
        () -> {
          boolean b = none.n > 0 && false;
        });
    attempt(
        () -> {
          int x = none.n * 0;
        });
    attempt(() -> s.length());
    attempt(
        () -> {
          switch (s) {
            default:
          }
        });
    attempt(
        () -> {
          switch (r.x()) {
          }
        });
    attempt(
        () -> {
          int x = 0;
          x = r.x();
          x = 1;
        });
    attempt(
        () -> {
          if (none.next == null) {}
        });
    attempt(
        () -> {
          int x = 0;
          x += arr.length;
        });
    attempt(() -> never(none.n));
    attempt(
        () -> {
          for (int x : arr) {}
        });
    attempt(
        () -> {
          Object o = none.n > 0 ? 1 : 1;
        });
    attempt(() -> s.toString());
    attempt(() -> none.getClass());
    attempt(
        () -> {
          IntSupplier f = () -> none.n;
          f.getAsInt();
        });
    attempt(() -> ((IntConsumer) x -> {}).accept(none.n));
    attempt(
        () -> {
          int[] a = {none.n};
        });
  }
}
