package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;

public final class Index {
  public static Html page() {
    var n = useSignal(0);
    var rows = useSignal(List.<Integer>of());
    var helper =
        $(() -> {
              n.set(1);
              for (int i : List.of(1, 2)) {
                List.of(i).forEach(x -> n.set(x));
                n.set(new app.Maths(i).half(n.get())); // calls
              }
            });
    var first = $(() -> n.set(1 / n.get())); // first
    var second = $(() -> n.set(1 / n.get())); // second
    return html("""
        <button id="helper" bose:on:click="helper">helper</button>
        <button id="first" bose:on:click="first">first</button>
        <button id="second" bose:on:click="second">second</button>
        <button id="inline" bose:on:click="n.set(2 / n.get())">inline</button>
        <button id="add" bose:on:click="rows.set(List.of(3))">add</button>
        <p bose:for="row : rows">
          <button id="row" bose:on:click="n.set(row / n.get())">row</button>
        </p>
        """);
  }
}
