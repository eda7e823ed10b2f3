package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Bubbling {
  public static Html page() {
    var log = useSignal("");
    var sometimes = $(event -> {
      if (log.get().isEmpty()) {
        event.stopPropagation();
      }
      log.set(log.get() + "sometimes ");
    });
    return html("""
        <output style="display: block; height: 2em" bose:bind="log"></output>
        <div bose:on:click='log.set(log.get() + "outer ")'>
          <button id="inner" bose:on:click='log.set(log.get() + "inner ")'><b>Inner</b></button>
          <button id="modifier" bose:on:click.stop='log.set(log.get() + "modifier ")'>Stops</button>
          <button id="sometimes" bose:on:click="${sometimes}">May stop</button>
        </div>
        <div id="card" bose:on:mouseenter='log.set(log.get() + "enter ")'
            bose:on:mouseleave='log.set(log.get() + "leave ")'>
          <p>One</p><p>Two</p><p>Three</p>
        </div>
        <section bose:on:focus='log.set(log.get() + "wrong ")'
            bose:on:scroll='log.set(log.get() + "wrong ")'
            bose:on:toggle='log.set(log.get() + "wrong ")'>
          <input bose:on:focus='log.set(log.get() + "focus ")'>
          <div id="scroller" style="height: 20px; overflow: auto" bose:on:scroll='log.set(log.get() + "scroll ")'>
            <p style="height: 99px">Tall</p>
          </div>
          <details bose:on:toggle='log.set(log.get() + "toggle ")'><summary>More</summary></details>
        </section>
        <p id="custom" bose:on:item-picked='log.set(log.get() + event.detail(String.class) + " ")'>Custom</p>
        """);
  }
}
