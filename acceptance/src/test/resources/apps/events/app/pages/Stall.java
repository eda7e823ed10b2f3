package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Stall {
  public static Html page() {
    var count = useSignal(0);
    return html("""
        <span id="before" bose:bind="count"></span>
        <button bose:on:click="count.set(count.get() + 1)">+</button>
        <hr>
        <span id="after" bose:bind="count"></span>
        <p id="double">Twice: ${count.get() * 2}</p>
        """);
  }
}
