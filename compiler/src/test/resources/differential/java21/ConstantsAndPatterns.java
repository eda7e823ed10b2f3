import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ConstantsAndPatterns {
  enum E {
    A,
    B,
    C
  }

  static String s(String s) {
    return switch (s) {
      case "a", "b" -> "ab";
      case String t when t.length() > 2 -> "long";
      case null, default -> "rest";
    };
  }

  static String i(Integer n) {
    switch (n) {
      case 1:
        return "one";
      case Integer m
      when m < 0:
        return "negative";
      case Integer m:
        return "any";
    }
  }

  static String c(Character c) {
    return switch (c) {
      case 'a' -> "a";
      case 98 -> "b";
      case Character d when Character.isDigit(d) -> "digit";
      case null -> "null";
      default -> "?";
    };
  }

  static String e(E e) {
    return switch (e) {
      case A -> "a";
      case E x when x.ordinal() == 1 -> "b";
      case E x -> "c";
    };
  }

  public static void main(String[] args) throws Exception {
    System.out.println(
        s("b") + s("long") + s(null) + s("x") + i(1) + i(-1) + i(4) + c('a') + c('b') + c('1')
            + c(null) + e(E.A) + e(E.B) + e(E.C));
    try {
      i(null);
    } catch (NullPointerException x) {
      System.out.println("npe");
    }
    List<Supplier<Object>> later = new ArrayList<>();
    for (Object o : List.of(1, "s", 2))
      switch (o) {
        case Integer n when later.add(() -> n) && n > 1 -> {
          continue;
        }
        case String s -> later.add(() -> s);
        default -> System.out.println("default");
      }
    later.forEach(x -> System.out.println(x.get()));
    Object o = 1;
    switch (o) {
      case Integer n:
        System.out.println("fall");
      default:
        System.out.println("through");
    }
    E none = null;
    switch (none) {
      case null -> System.out.println("none");
      case A, B, C -> {}
    }
  }
}
