import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class InterfaceOrder {
  static int say(String what) {
    System.out.println(what);
    return 1;
  }

  interface Plain {
    int A = say("Plain");
  }

  interface WithDefault {
    int B = say("WithDefault");

    default void hi() {}
  }

  interface Child extends WithDefault {
    int C = say("Child");
  }

  static class Both implements Plain, Child {
    static {
      say("Both");
    }
  }

  public static void main(String[] args) throws Exception {
    new Both();
    System.out.println("made");
    System.out.println(Both.A);
    System.out.println(Child.C);
    System.out.println(Both.B);
  }
}
