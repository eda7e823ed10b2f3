import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class StaticOrder {
  static int say(String what) {
    System.out.println(what);
    return 1;
  }

  static class Base {
    static int a = say("Base field");

    static {
      say("Base block");
    }

    int x = say("Base instance");

    Base() {
      say("Base constructor");
      show();
    }

    void show() {}
  }

  static class Sub extends Base {
    static int b = say("Sub field");
    static final int K = 5;
    int y = 7;
    final int z = 8;

    {
      say("Sub block");
    }

    void show() {
      System.out.println(y + " " + z);
    }
  }

  static class OnlyField {
    static int unused = say("OnlyField");

    static void touch() {
      System.out.println("touched");
    }
  }

  static class Counted {
    static int n;

    static {
      System.out.println("Counted");
      n = 3;
    }

    static void touch() {}
  }

  public static void main(String[] args) throws Exception {
    System.out.println(Sub.K);
    System.out.println(Sub.a);
    Sub[] none = new Sub[1];
    new Sub().show();
    new Sub();
    OnlyField.touch();
    Counted.touch();
  }
}
