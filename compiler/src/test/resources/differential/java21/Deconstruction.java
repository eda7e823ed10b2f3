import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Deconstruction {
  sealed interface Shape {}

  record Circle(double r) implements Shape {}

  record Rect(int w, long h) implements Shape {}

  enum Dot implements Shape {
    ONE,
    TWO
  }

  record Pair<A, B>(A a, B b) {}

  record Bad(int n) {
    public int n() {
      throw new IllegalStateException("accessor");
    }
  }

  static String f(Object o) {
    return switch (o) {
      case null -> "null";
      case Pair(Circle(var r), Pair(Character c, var rest)) when r > 1 && c != 'x' ->
          "deep" + r + c + rest;
      case Pair(String s, Integer n) -> s.repeat(n);
      case Pair<?, ?>(var a, var b) -> a + "," + b;
      case int[] xs when xs.length > 0 -> "ints";
      case Object[] xs -> "objects";
      case Long l when l > 5 -> "big";
      case Number n -> "number" + n;
      default -> "other";
    };
  }

  static int g(Shape s) {
    return switch (s) {
      case Dot.ONE -> 1;
      case Dot.TWO -> 2;
      case Circle c -> 3;
      case Rect(int w, long h) -> (int) (w * h);
    };
  }

  public static void main(String[] args) throws Exception {
    for (Object o :
        new Object[] {
          null,
          new Pair<>(new Circle(2), new Pair<>('c', null)),
          new Pair<>("ab", 2),
          new Pair<>(null, 1f),
          new int[1],
          new int[0],
          new String[0],
          9L,
          1L,
          'c'
        }) System.out.println(f(o));
    System.out.println(g(Dot.TWO) + g(new Rect(2, 3)));
    Pair<Shape, Double> p = new Pair<>(null, 2.0);
    try {
      System.out.println(
          ""
              + switch (p) {
                case Pair(Circle c, var d) -> d;
                case Pair(Rect r, var d) -> 1;
                case Pair(Dot x, var d) -> 2;
              });
    } catch (MatchException e) {
      System.out.println(e);
    }
    if (p instanceof Pair(Shape s, Double d)) System.out.println(s + " " + (d + 1));
    try {
      if ((Object) new Bad(1) instanceof Bad(int n)) System.out.println(n);
    } catch (MatchException e) {
      System.out.println(e.getMessage() + e.getCause().getMessage());
    }
  }
}
