package widgets;

import static dev.bose.Bose.*;

import dev.bose.Html;
import dev.bose.Signal;

public final class Counter {
  public static Html button(Signal<Integer> count) {
    var s = css$(".add { color: green; }");
    return html(
        """
        <button class="${s.add}" bose:on:click="count.set(count.get() + 1)">Add</button>
        """);
  }
}
