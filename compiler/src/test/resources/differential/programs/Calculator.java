import java.util.*;

public class Calculator {
  sealed interface Expr {}
  record Num(double value) implements Expr {}
  record Binary(char op, Expr left, Expr right) implements Expr {}

  static class Parser {
    private final String text;
    private int pos;

    Parser(String text) { this.text = text.replaceAll("\\s+", ""); }

    Expr sum() {
      Expr left = product();
      while (pos < text.length() && "+-".indexOf(text.charAt(pos)) >= 0) left = new Binary(text.charAt(pos++), left, product());
      return left;
    }

    Expr product() {
      Expr left = atom();
      while (pos < text.length() && "*/".indexOf(text.charAt(pos)) >= 0) left = new Binary(text.charAt(pos++), left, atom());
      return left;
    }

    Expr atom() {
      if (text.charAt(pos) == '(') {
        pos++;
        Expr inner = sum();
        pos++;
        return inner;
      }
      int start = pos;
      while (pos < text.length() && (Character.isDigit(text.charAt(pos)) || text.charAt(pos) == '.')) pos++;
      return new Num(Double.parseDouble(text.substring(start, pos)));
    }
  }

  static double eval(Expr expr) {
    if (expr instanceof Num num) return num.value();
    Binary binary = (Binary) expr;
    double left = eval(binary.left()), right = eval(binary.right());
    return switch (binary.op()) {
      case '+' -> left + right;
      case '-' -> left - right;
      case '*' -> left * right;
      default -> left / right;
    };
  }

  public static void main(String[] args) {
    for (String text : List.of("1 + 2 * 3", "(0.1 + 0.2) / 3", "1 / 0", "2 * x")) {
      try {
        Expr expr = new Parser(text).sum();
        System.out.println(expr + " = " + eval(expr));
      } catch (NumberFormatException e) {
        System.out.println("Bad number: " + e.getMessage());
      }
    }
  }
}
