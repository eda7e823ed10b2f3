package widgets;

import java.util.List;

public record Money(long cents, Unit unit) {
  public static final List<Integer> STEPS = List.of(5, 50);
  public static final List<String> SIGNS = List.of("$", "€");

  public enum Unit { DOLLAR, EURO }

  public Money plus(long more) {
    return new Money(cents + more, unit);
  }

  public static String format(Money money) {
    return SIGNS.get(money.unit.ordinal()) + money.cents / 100.0;
  }
}
