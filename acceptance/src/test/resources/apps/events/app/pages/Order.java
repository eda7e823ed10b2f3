package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Browser;
import dev.bose.Html;

public final class Order {
  public static Html page() {
    var log = useSignal("");
    var slow = $(() -> {
      log.set(log.get() + "start ");
      while (!log.get().contains("B")) {
        Browser.sleep(10);
      }
      log.set(log.get() + "end ");
    });
    var broken = $(() -> {
      throw new IllegalStateException("broken on purpose");
    });
    var copy = $(() -> {
      Browser.copy("some text");
      log.set("copied");
    });
    return html("""
        <output bose:bind="log"></output>
        <button id="a" bose:on:click='log.set(log.get() + "A ")'>A</button>
        <button id="b" bose:on:click='log.set(log.get() + "B ")'>B</button>
        <button id="slow" bose:on:click="${slow}">Slow</button>
        <button id="broken" bose:on:click="${broken}">Broken</button>
        <input id="text" bose:on:input='log.set(log.get() + event.value() + " ")'>
        <input id="box" type="checkbox" bose:on:change='log.set(log.get() + event.checked() + " ")'>
        <button id="copy" bose:on:click="${copy}">Copy</button>
        """);
  }
}
