package app.guis;

import static dev.bose.Bose.*;

import dev.bose.Html;
import dev.bose.Signal;
import java.math.BigDecimal;
import java.util.function.DoubleUnaryOperator;

/** Two fields that follow each other. Text that is not a number leaves the other one alone. */
public final class Temperature {
  public static Html converter() {
    var celsius = useSignal("");
    var fahrenheit = useSignal("");
    return html(
        """
        <div class="row">
          <label class="field">Celsius
            <input bose:bind="celsius"
                bose:on:input="convert(event.value(), c -> c * 9 / 5 + 32, fahrenheit)">
          </label>
          <label class="field">Fahrenheit
            <input bose:bind="fahrenheit"
                bose:on:input="convert(event.value(), f -> (f - 32) * 5 / 9, celsius)">
          </label>
        </div>
        """);
  }

  private static void convert(String typed, DoubleUnaryOperator formula, Signal<String> other) {
    if (typed.strip().matches("[-+]?(\\d{1,12}(\\.\\d*)?|\\.\\d+)")) {
      long hundredths = Math.round(formula.applyAsDouble(Double.parseDouble(typed)) * 100);
      other.set(BigDecimal.valueOf(hundredths, 2).stripTrailingZeros().toPlainString());
    }
  }
}
