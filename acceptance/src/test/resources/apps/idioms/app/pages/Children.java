package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import app.ui.Ui;
import java.util.*;

public final class Children {
  static Signal<Integer> doubled(Signal<Integer> source) {
    var twice = useSignal(0);
    effect$(() -> twice.set(source.get() * 2));
    return twice;
  }

  public static Html page() {
    var open = useSignal(false);
    var clicks = useSignal(0);
    var n = useSignal(0);
    var twice = doubled(n);
    var counter = html("<button id='count' bose:on:click='clicks.update(c -> c + 1)'>${clicks}</button>");
    var note = Optional.of(html("<i>!</i>"));
    return html("""
        <button id="toggle" bose:on:click="open.update(o -> !o)">Toggle</button>
        ${Ui.dialog(open, counter, html("${note}"))}
        <button id="set" bose:on:click="n.set(2)">${twice}</button>
        <template bose:if="n == 2"><title>Two</title><meta name="description" content="two"></template>
        <button id="unset" bose:on:click="n.set(0)">0</button>
        <title>Children</title><meta name="description" content="first">
        """);
  }
}
