import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class StaticFailure {
  static class Broken {
    static int n = Integer.parseInt("x");

    static void touch() {
      System.out.println("touched");
    }
  }

  public static void main(String[] args) throws Exception {
    try {
      Broken.touch();
    } catch (ExceptionInInitializerError e) {
      System.out.println(e.getCause().getMessage() + e.getMessage());
    }
    try {
      System.out.println(Broken.n);
    } catch (NoClassDefFoundError e) {
      System.out.println(e.getMessage());
    }
  }
}
