package bench.pages;

import static dev.bose.Bose.html;
import static dev.bose.Bose.useSignal;

import dev.bose.Html;

/** A heading, a count and a button. */
public final class Counter {
  private Counter() {}

  public static Html page() {
    var count = useSignal(0);
    return html(
        """
        <title>Counter</title>
        <h1>Counter</h1>
        <span bose:bind="count"></span>
        <button bose:on:click="count.set(count.get() + 1)">+</button>
        """);
  }
}
