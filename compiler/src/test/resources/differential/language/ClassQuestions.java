import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ClassQuestions {
  interface I {}

  static class A implements I {}

  static class B extends A {}

  enum E {
    X {},
    Y
  }

  record R() {}

  public static void main(String[] args) throws Exception {
    System.out.println(
        A.class.isAssignableFrom(B.class)
            + " "
            + B.class.isAssignableFrom(A.class)
            + " "
            + I.class.isAssignableFrom(B.class)
            + " "
            + Object.class.isAssignableFrom(I.class));
    System.out.println(
        E.class.isEnum()
            + " "
            + E.X.getClass().isEnum()
            + " "
            + R.class.isRecord()
            + " "
            + A.class.isRecord()
            + " "
            + I.class.isInterface()
            + " "
            + A.class.isInterface());
    System.out.println(
        List.class.getSimpleName()
            + " "
            + List.class
            + " "
            + Object.class
            + " "
            + Object.class.isInstance(1));
  }
}
