import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class NullReceiver {
  static int t(int n) {
    System.out.println("argument " + n);
    return n;
  }

  int field;

  void take(int n) {}

  interface Api {
    void take(int n);
  }

  static void quiet() {
    System.out.println("static");
  }

  public static void main(String[] args) throws Exception {
    NullReceiver none = null;
    Api api = null;
    List<Integer> list = null;
    String s = null;
    IntConsumer f = null;
    try {
      none.take(t(1));
    } catch (NullPointerException e) {
      System.out.println("npe");
    }
    try {
      api.take(t(2));
    } catch (NullPointerException e) {
      System.out.println("npe");
    }
    try {
      list.add(t(3));
    } catch (NullPointerException e) {
      System.out.println("npe");
    }
    try {
      s.charAt(t(4));
    } catch (NullPointerException e) {
      System.out.println("npe");
    }
    try {
      f.accept(t(5));
    } catch (NullPointerException e) {
      System.out.println("npe");
    }
    try {
      none.field = t(6);
    } catch (NullPointerException e) {
      System.out.println("npe");
    }
    try {
      none.field += t(7);
    } catch (NullPointerException e) {
      System.out.println("npe");
    }
    none.quiet();
    ((NullReceiver) null).quiet();
  }
}
