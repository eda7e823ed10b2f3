package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;

public final class Events {
  static void note(Signal<String> log, String word) {
    log.set(log.get() + " " + word);
  }

  public static Html page() {
    var log = useSignal("");
    return html("""
        <p style="margin-top: 50px" bose:on:click="note(log, "outer")" bose:on:mouseenter="note(log, "enter")" bose:on:mouseleave="note(log, "leave")">
          <button id="inner" bose:on:click="note(log, "inner")">Inner</button>
        </p>
        <a id="cancelled" href="/fields" bose:on:click.prevent="note(log, "cancelled")">Stay</a>
        <a id="hash" href="#next">Next</a>
        <a id="away" href="fields">Away</a>
        <output bose:on:mount="note(log, "mount")" bose:on:hashchange.window="note(log, Browser.hash())"
            bose:on:keydown.document.ctrl.k.prevent="note(log, "key")">${log}</output>
        """);
  }
}
