import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ClassObjects {
  interface I {}

  static class A implements I {}

  static class B extends A {}

  enum E {
    X {},
    Y
  }

  record R() {}

  public static void main(String[] args) throws Exception {
    class Local {}
    Object anon = new Object() {};
    System.out.println(
        new Local().getClass().getSimpleName()
            + "|"
            + anon.getClass().getSimpleName()
            + "|"
            + anon.getClass().getName()
            + "|"
            + new Local().getClass().getName());
    System.out.println(new B().getClass());
    System.out.println(I.class);
    System.out.println(List.of(A.class, String.class));
    System.out.println(String.format("%s", R.class));
    System.out.println(E.X.getClass() == E.class);
    System.out.println(E.X.getDeclaringClass());
    Map<Class<?>, String> m = new LinkedHashMap<>();
    m.put(Integer.class, "int");
    m.put(A.class, "a");
    System.out.println(m.get(((Object) 1).getClass()) + m);
    System.out.println(
        Stream.of(1, 2L, "s", 'c', 1.0, true, new Object()).map(Object::getClass).toList());
  }
}
