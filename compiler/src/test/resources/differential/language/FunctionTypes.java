import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class FunctionTypes {
  static void attempt(Runnable code) {
    try {
      code.run();
      System.out.println("fine");
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getName());
    }
  }

  static class Task implements Runnable {
    public void run() {}
  }

  interface Mine extends Supplier<String> {}

  static String kind(Object o) {
    return o instanceof Supplier<?> s
        ? "supplier " + s.get()
        : o instanceof Runnable
            ? "runnable"
            : o instanceof Function ? "function" : o instanceof Comparator ? "comparator" : "other";
  }

  public static void main(String[] args) throws Exception {
    Supplier<Integer> s = () -> 1;
    UnaryOperator<String> u = String::trim;
    Mine m = () -> "mine";
    for (Object o :
        new Object[] {
          s,
          u,
          m,
          new Task(),
          u.andThen(u),
          Comparator.naturalOrder(),
          (IntSupplier) () -> 1,
          "text",
          null
        }) System.out.println(kind(o));
    attempt(() -> ((Runnable) (Object) s).run());
    attempt(() -> ((Supplier<?>) (Object) m).get());
  }
}
