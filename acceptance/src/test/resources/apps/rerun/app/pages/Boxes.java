package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Boxes {
  public static Html page() {
    var first = useSignal(true);
    var second = useSignal(false);
    var some = computed$(() -> first.get() ^ second.get());
    var tickAll =
        $(
            () -> {
              first.set(true);
              second.set(true);
            });
    return html(
        """
        <input id="all" type="checkbox" bose:bind:indeterminate="some" bose:on:click="tickAll">
        <input id="first" type="checkbox" bose:bind="first">
        <input id="second" type="checkbox" bose:bind="second">
        <div>${box("rerun", some.get())}</div>
        <div bose:if="!first">${box("made", true)}</div>
        """);
  }

  static Html box(String id, boolean some) {
    return html("<input id='${id}' type='checkbox' indeterminate='${some}'>");
  }
}
