package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;

public final class Fetched {
  public static Html page() {
    var n = useSignal(1);
    var load = server$((Integer i) -> html("<b>Report ${i}</b>"));
    var report = resource$(() -> load.call(n.get()));
    return html("""
        <button bose:on:click="n.set(2)">Next</button>
        <div aria-busy="${report.pending()}">${report}</div>
        """);
  }
}
