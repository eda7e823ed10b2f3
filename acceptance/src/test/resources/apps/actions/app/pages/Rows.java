package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.List;

public final class Rows {
  static Html details(int id) {
    var load = server$((Integer key) -> "item " + key);
    var factor = useSignal(1);
    var text = resource$(() -> load.call(id * factor.get()));
    return html("""
        <button class="row" bose:on:click="factor.set(10)">${text.pending().get() ? "..." : text.get()}</button>
        """);
  }

  public static Html page() {
    var ids = useSignal(List.of(1));
    return html("""
        <button id="more" bose:on:click="ids.set(List.of(2, 1))">more</button>
        <div bose:for="id : ids" bose:key="id">${details(id)}</div>
        """);
  }
}
