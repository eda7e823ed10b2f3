package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Index {
  public static Html page() {
    var count = useSignal(0);
    var increment = $(() -> count.set(count.get() + 1));
    return html("""
        <title>Counter</title>
        <h1>Counter</h1>
        <p>Count: <span bose:bind="count"></span></p>
        <button bose:on:click="${increment}">+</button>
        """);
  }
}
