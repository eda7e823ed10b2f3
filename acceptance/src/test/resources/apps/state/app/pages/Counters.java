package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;

public final class Counters {
  static Html counter() {
    var count = useSignal(0);
    return html("""
        <button bose:on:click="count.set(count.get() + 1)">${count}</button>
        """);
  }

  public static Html page() {
    return html("<p>${counter()}${counter()}</p>");
  }
}
