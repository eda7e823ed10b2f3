import java.util.*;
import java.util.function.*;

public class TaxBrackets {
  sealed interface Result<T> {
    default <R> Result<R> then(Function<T, Result<R>> next) {
      return this instanceof Ok<T> ok ? next.apply(ok.value()) : new Failed<>(((Failed<T>) this).reason());
    }
  }
  record Ok<T>(T value) implements Result<T> {}
  record Failed<T>(String reason) implements Result<T> {}
  record Bracket(long from, float rate) {}

  static final List<Bracket> BRACKETS = List.of(new Bracket(100_000, 0.4f), new Bracket(40_000, 0.25f), new Bracket(12_000, 0.1f));

  static Result<Long> parse(String text) {
    try {
      return new Ok<>(Long.valueOf(text.replace(",", "").trim()));
    } catch (NumberFormatException e) {
      return new Failed<>(e.getMessage());
    }
  }

  static Result<Double> tax(long income) {
    if (income < 0) return new Failed<>("negative");
    double tax = 0;
    for (Bracket bracket : BRACKETS) {
      tax += Math.max(0, income - bracket.from()) * bracket.rate();
      income = Math.min(income, bracket.from());
    }
    return new Ok<>(tax);
  }

  public static void main(String[] args) {
    for (String text : List.of("123,457", " 9000", "-1", "lots")) System.out.println(parse(text).then(TaxBrackets::tax));
  }
}
