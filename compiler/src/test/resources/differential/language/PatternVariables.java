import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class PatternVariables {
  sealed interface S permits A, B {}

  record A(int n) implements S {}

  static final class B implements S {
    public boolean equals(Object o) {
      return o instanceof B b && b == this;
    }

    public int hashCode() {
      return 1;
    }
  }

  static Object field = "field";
  static boolean flag = field instanceof String s && s.length() > 2;

  static int f(Object o) {
    if (!(o instanceof Integer n) || n < 0) return -1;
    return n;
  }

  public static void main(String[] args) throws Exception {
    System.out.println(f(3) + " " + f("s") + f(-2) + flag);
    Iterator<Object> it = List.<Object>of(1, 2.0, "end").iterator();
    Object o = it.next();
    while (!(o instanceof String s)) o = it.next();
    System.out.println(s);
    List<Supplier<Object>> later = new ArrayList<>();
    for (Object x : List.of(1, 2)) if (x instanceof Integer i) later.add(() -> i);
    Iterator<Object> two = List.<Object>of(3, 4, "").iterator();
    while (two.next() instanceof Integer i) later.add(() -> i);
    Iterator<Object> three = List.<Object>of(5, 6, "").iterator();
    do {} while (three.next() instanceof Integer i && later.add(() -> i));
    later.forEach(x -> System.out.println(x.get()));
    System.out.println(o instanceof CharSequence c ? c.length() : 0);
    System.out.println((Object) 1.0 instanceof Number n && n.intValue() == 1);
    System.out.println((Object) Single.X instanceof Enum<?> e ? e.name() : "");
    System.out.println((Object) new A(1) instanceof Record);
  }

  enum Single {
    X
  }
}
