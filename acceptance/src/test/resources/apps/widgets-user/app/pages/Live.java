package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;
import widgets.Widgets;

public final class Live {
  public static Html page() {
    var open = useSignal(false);
    var rows = useSignal(List.of("a"));
    var value = useSignal(0);
    var reset = $(() -> value.set(-1));
    return html("""
        <button id="open" bose:on:click='open.set(true); rows.set(List.of("b", "a"))'>open</button>
        <div bose:if="open">${Widgets.stepper("stepper", value, reset, html("<b>${value}</b>"))}</div>
        <p bose:for="row : rows" bose:key="row">${Widgets.counter(row)}</p>
        """);
  }
}
