public class PatternSwitches {
  sealed interface Token permits Sign, Number, Pair {}
  enum Sign implements Token { PLUS, MINUS }
  record Number(double value) implements Token {}
  record Pair(Token left, Token right) implements Token {}
  record Box<T>(T content) {}

  static String describe(Token token) {
    return switch (token) {
      case null -> "nothing";
      case Sign.PLUS -> "plus";
      case Sign sign -> "sign " + sign;
      case Number(var value) when value < 0 -> "negative " + value;
      case Number number -> "number " + number.value();
      case Pair(Number(double a), Number(double b)) -> "sum " + (a + b);
      case Pair(Token left, var right) -> describe(left) + " and " + describe(right);
    };
  }

  static String any(Object value) {
    switch (value) {
      case Integer n when n > 9:
        return "big";
      case Character c:
        return "char " + (c + 1);
      case Box<?>(String text):
        return "boxed " + text;
      default:
        return "other";
    }
  }

  static int content(Box<Token> box) {
    return switch (box) {
      case Box<Token>(Sign s) -> 1;
      case Box<Token>(Number n) -> 2;
      case Box<Token>(Pair p) -> 3;
    };
  }

  static String letter(Character c) {
    return switch (c) {
      case 'a', 'e' -> "vowel";
      case Character other when other > 'x' -> "late";
      case null, default -> "other";
    };
  }

  public static void main(String[] args) {
    Token[] tokens = {null, Sign.PLUS, Sign.MINUS, new Number(-1), new Number(2), new Pair(new Number(1), new Number(2)), new Pair(Sign.PLUS, null)};
    for (Token token : tokens) System.out.println(describe(token));
    for (Object value : new Object[] {10, 1, 'a', new Box<>("x"), new Box<>(null)}) System.out.println(any(value));
    System.out.println(letter('e') + letter('z') + letter(null) + letter('b') + content(new Box<>(Sign.PLUS)));
    Box<Box<Double>> nested = new Box<>(new Box<>(1.5));
    if (nested instanceof Box(Box(var inner)) && inner > 1) System.out.println(inner * 2);
    try {
      any(null);
    } catch (NullPointerException e) {
      System.out.println("null selector");
    }
    try {
      content(new Box<>(null));
    } catch (MatchException e) {
      System.out.println("no match");
    }
  }
}
