package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Browser;
import dev.bose.Html;
import dev.bose.Signal;

public final class Life {
  static Html clock(int label, Signal<Integer> ticks, Signal<Integer> seen) {
    effect$(() -> Browser.log("seen", seen.get()));
    var start = $(() -> {
      Browser.log("mount");
      Browser.setInterval(() -> ticks.update(n -> n + 1), 1000);
      onCleanup(() -> Browser.log("cleanup"));
    });
    return html("""
        <p bose:on:mount="start" bose:on:unmount="Browser.log("unmount")" bose:on:ping.window="Browser.log("ping")">${label}</p>
        """);
  }

  public static Html page() {
    var shown = useSignal(true);
    var label = useSignal(0);
    var ticks = useSignal(0);
    var seen = useSignal(0);
    return html("""
        <button id="toggle" bose:on:click="shown.update(on -> !on)">toggle</button>
        <button id="label" bose:on:click="label.update(n -> n + 1)">label</button>
        <button id="see" bose:on:click="seen.update(n -> n + 1)">see</button>
        <button id="mark" bose:on:click="Browser.log("mark")">mark</button>
        <div bose:if="shown">${clock(label.get(), ticks, seen)}</div>
        <output>${ticks}</output>
        """);
  }
}
