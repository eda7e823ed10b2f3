package app.guis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Evaluates numbers, cells, {@code + - * /}, brackets, and SUM, MIN and MAX over ranges. */
final class Formula {
  private final String text;
  private final ToDoubleFunction<Cell> cells;
  private int at;

  private Formula(String text, ToDoubleFunction<Cell> cells) {
    this.text = text.toUpperCase(Locale.ROOT);
    this.cells = cells;
  }

  /** The value, or an {@link IllegalArgumentException} whose message is what the cell shows. */
  static double evaluate(String text, ToDoubleFunction<Cell> cells) {
    var formula = new Formula(text + ")", cells);
    double value = formula.sum();
    require(formula.take(')') && formula.at == formula.text.length());
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("#NUMBER");
    }
    return value;
  }

  private double sum() {
    double value = product();
    while (true) {
      if (take('+')) {
        value += product();
      } else if (take('-')) {
        value -= product();
      } else {
        return value;
      }
    }
  }

  private double product() {
    double value = factor();
    while (true) {
      if (take('*')) {
        value *= factor();
      } else if (take('/')) {
        value /= factor();
      } else {
        return value;
      }
    }
  }

  private double factor() {
    if (take('-')) {
      return -factor();
    }
    if (take('(')) {
      double value = sum();
      require(take(')'));
      return value;
    }
    String word = word();
    require(!word.isEmpty());
    if (Sheet.isNumber(word)) {
      return Double.parseDouble(word);
    }
    return take('(') ? call(word) : cells.applyAsDouble(Cell.of(word));
  }

  private double call(String function) {
    List<Double> values = new ArrayList<>();
    do {
      argument(values);
    } while (take(','));
    require(take(')'));
    var numbers = values.stream().mapToDouble(Double::doubleValue);
    return switch (function) {
      case "SUM" -> numbers.sum();
      case "MIN" -> numbers.min().orElse(0);
      case "MAX" -> numbers.max().orElse(0);
      default -> throw new IllegalArgumentException("#NAME");
    };
  }

  private void argument(List<Double> values) {
    int start = at;
    String first = word();
    if (!take(':')) {
      at = start;
      values.add(sum());
      return;
    }
    Cell a = Cell.of(first);
    Cell b = Cell.of(word());
    for (int x = Math.min(a.column(), b.column()); x <= Math.max(a.column(), b.column()); x++) {
      for (int y = Math.min(a.row(), b.row()); y <= Math.max(a.row(), b.row()); y++) {
        values.add(cells.applyAsDouble(new Cell(x, y)));
      }
    }
  }

  private String word() {
    skipSpaces();
    int start = at;
    while (at < text.length() && "+-*/(),: ".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean take(char symbol) {
    skipSpaces();
    boolean found = at < text.length() && text.charAt(at) == symbol;
    at += found ? 1 : 0;
    return found;
  }

  private void skipSpaces() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException("#SYNTAX");
    }
  }
}
