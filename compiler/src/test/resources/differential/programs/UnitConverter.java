import java.math.*;
import java.util.*;
import java.util.stream.*;

public class UnitConverter {
  enum Unit {
    METRE("m", 1), FOOT("ft", 0.3048), MILE("mi", 1609.344);

    private static final Map<String, Unit> BY_SYMBOL = Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(unit -> unit.symbol, unit -> unit));
    private final String symbol;
    private final double metres;

    Unit(String symbol, double metres) {
      this.symbol = symbol;
      this.metres = metres;
    }

    static Unit of(String symbol) {
      return Optional.ofNullable(BY_SYMBOL.get(symbol)).orElseThrow(() -> new NoSuchElementException("No unit " + symbol));
    }
  }

  public static void main(String[] args) {
    for (String to : new String[] {"ft", "m", "yd"}) {
      try {
        System.out.println(new BigDecimal(26.2 * Unit.MILE.metres / Unit.of(to).metres).round(new MathContext(5)).toPlainString() + to);
      } catch (NoSuchElementException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
