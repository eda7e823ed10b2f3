package app.guis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What is typed in each cell. Results are cached, and an edit drops only those that depend on it.
 */
public final class Sheet {
  private final Map<Cell, String> typed = new HashMap<>();
  private final Map<Cell, Double> results = new HashMap<>();
  private final Map<Cell, Set<Cell>> readers = new HashMap<>();
  private final Set<Cell> evaluating = new HashSet<>();

  static boolean isNumber(String text) {
    return text.matches("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)");
  }

  public String typed(Cell cell) {
    return typed.getOrDefault(cell, "");
  }

  public void type(Cell cell, String text) {
    typed.put(cell, text.strip());
    invalidate(cell);
  }

  private void invalidate(Cell cell) {
    results.remove(cell);
    Set<Cell> dependents = readers.remove(cell);
    if (dependents != null) {
      dependents.forEach(this::invalidate);
    }
  }

  /** A formula's result or its error; anything else as it was typed. */
  public String shown(String name) {
    Cell cell = Cell.of(name);
    if (!typed(cell).startsWith("=")) {
      return typed(cell);
    }
    try {
      BigDecimal rounded = BigDecimal.valueOf(value(cell)).setScale(6, RoundingMode.HALF_UP);
      return rounded.stripTrailingZeros().toPlainString();
    } catch (IllegalArgumentException e) {
      return Objects.requireNonNullElse(e.getMessage(), "#ERROR");
    }
  }

  private double value(Cell cell) {
    String text = typed(cell);
    if (!text.startsWith("=")) {
      return isNumber(text) ? Double.parseDouble(text) : 0;
    }
    if (!results.containsKey(cell)) {
      if (!evaluating.add(cell)) {
        throw new IllegalArgumentException("#CYCLE");
      }
      try {
        results.put(cell, Formula.evaluate(text.substring(1), other -> read(cell, other)));
      } finally {
        evaluating.remove(cell);
      }
    }
    return results.get(cell);
  }

  private double read(Cell reader, Cell cell) {
    readers.computeIfAbsent(cell, unused -> new HashSet<>()).add(reader);
    return value(cell);
  }
}
