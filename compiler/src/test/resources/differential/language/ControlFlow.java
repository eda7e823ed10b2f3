public class ControlFlow {
  enum Size { S, M, L }

  static String classic(int n) {
    String out = "";
    switch (n) {
      case 1:
        int shared = 10;
        out += "one";
      case 2:
        shared = 20;
        out += shared;
        break;
      default:
        out += "other";
      case -1:
      case 3 + 4:
        out += "!";
    }
    return out;
  }

  static double price(Size size) {
    return switch (size) {
      case S -> 1;
      case M, L -> {
        for (int i = 0; ; i++) {
          if (i == 3) yield size == Size.M ? i : 4.5;
        }
      }
    };
  }

  static Object word(String text) {
    return switch (text) {
      case "a", "b": yield 'c';
      case "": yield 2.0;
      default: throw new IllegalArgumentException(text);
    };
  }

  public static void main(String[] args) {
    for (int n : new int[] {1, 2, 3, 7, -1}) System.out.println(classic(n));
    for (Size size : Size.values()) System.out.println(price(size));
    System.out.println(word("a") + " " + word(""));
    try {
      word(null);
    } catch (NullPointerException e) {
      System.out.println("null selector");
    }
    outer:
    for (int i = 0, j = 10; i < j; i++, j--) {
      int k = 0;
      do {
        switch (k++) {
          case 0 -> { continue; }
          case 1 -> { if (i == 1) continue outer; }
          case 2 -> { if (i == 3) break outer; }
          default -> System.out.println(i + " " + j);
        }
      } while (k < 4);
    }
    block: {
      if (classic(1).equals("one20")) break block;
      System.out.println("skipped");
    }
    Character grade = 'B';
    switch (grade) {
      case 'A' -> System.out.println("top");
      case 'B' -> System.out.println("good");
    }
    int n = 27, steps = 0;
    while (n != 1) {
      n = n % 2 == 0 ? n / 2 : 3 * n + 1;
      steps++;
    }
    assert steps < 0 : "assertions are off";
    synchronized (Size.S) {
      var await = steps;
      int function = 1, let = 2, $ = 3, größe = 4, undefined = 5, Math = 6;
      System.out.println(await * function * let * $ * größe * undefined * Math);
    }
  }
}
