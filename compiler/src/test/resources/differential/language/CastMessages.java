import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class CastMessages {
  static class A {}

  static void show(Runnable r) {
    try {
      r.run();
    } catch (ClassCastException e) {
      System.out.println(
          e.getMessage().contains("p_") ? e.getMessage().split(" \\(")[0] : e.getMessage());
    }
  }

  public static void main(String[] args) throws Exception {
    Object s = "s", n = 1, a = new A();
    show(() -> System.out.println((Integer) s));
    show(() -> System.out.println((String) n));
    show(() -> System.out.println((long) n));
    show(() -> System.out.println((A) s));
    show(() -> System.out.println((String) a));
    show(() -> System.out.println((List<?>) s));
    show(() -> String.class.cast(n));
    show(() -> System.out.println((int[]) s));
  }
}
