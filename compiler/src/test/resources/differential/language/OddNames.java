import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class OddNames {
  int constructor = 1,
      __proto__ = 2,
      length = 3,
      prototype = 4,
      $ = 5,
      $$ = 6,
      größe = 7,
      变量 = 8,
      v = 9,
      a$ = 10,
      a = 11,
      a_u36 = 12;
  static int name = 13, started = 14, arguments = 15;

  int valueOf() {
    return 99;
  }

  int then(int x) {
    return x;
  }

  String className() {
    return "mine";
  }

  static int eval(
      int function, int let, int typeof, int await, int undefined, int NaN, int in, int delete) {
    return function + let + typeof + await + undefined + NaN + in + delete;
  }

  static class Math {
    static int imul = 3;
  }

  static class Error {}

  static class Price$Tag {}

  record Symbol(int name, int length, int constructor, int é) {}

  enum Kind$1 {
    name,
    ordinal,
    values,
    __proto__,
    constructor
  }

  public static void main(String[] args) throws Exception {
    OddNames o = new OddNames();
    System.out.println(
        ""
            + o.constructor
            + o.__proto__
            + o.length
            + o.prototype
            + o.$
            + o.$$
            + o.größe
            + o.变量
            + o.v
            + o.a$
            + o.a
            + o.a_u36
            + name
            + started
            + arguments);
    System.out.println(
        o.valueOf()
            + o.className()
            + o.then(1)
            + o.getClass().getSimpleName()
            + eval(1, 2, 3, 4, 5, 6, 7, 8) * Math.imul);
    System.out.println(
        new Symbol(1, 2, 3, 4)
            + Arrays.toString(Kind$1.values())
            + Kind$1.valueOf("__proto__").ordinal()
            + new Error().getClass().getSimpleName());
    System.out.println(new Price$Tag().getClass().getSimpleName());
    try {
      Kind$1.valueOf("x");
    } catch (IllegalArgumentException e) {
      System.out.println(e.getMessage());
    }
    Map<String, Integer> m = new HashMap<>();
    m.put("__proto__", 1);
    System.out.println(m.get("constructor") + " " + m);
  }
}
