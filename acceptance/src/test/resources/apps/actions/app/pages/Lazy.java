package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;

public final class Lazy {
  public static Html page() {
    var load = server$(() -> Table.rows(2));
    return html("""
        <button bose:on:click="load.call()">next</button>
        <table><tbody>${load.result()}</tbody></table>
        """);
  }
}
