package app;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Fragments {
  public static Html twoRoots() {
    var total = useSignal(10);
    return html("""
        <button id="add" bose:on:dblclick.once="total.set(total.get() + 5)">Add</button>
        <b id="total">${total.get() * 2}</b>
        """);
  }
}
