package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Browser;
import dev.bose.Html;
import java.util.UUID;

public final class Extras {
  public static Html page() {
    var out = useSignal("");
    var size = useSignal("M");
    var shown = useSignal(false);
    var dialog = useRef();
    var stopwatch = $(() -> {
      long start = System.currentTimeMillis();
      Browser.setInterval(() -> out.set(System.currentTimeMillis() - start + " ms"), 1000);
    });
    return html("""
        <button id="id" bose:on:click='out.set("v" + UUID.randomUUID().version())'>id</button>
        <button id="show" bose:on:click="shown.set(true)" bose:on:focus='out.set("focused")'>show</button>
        <select bose:if="shown" id="size" bose:bind="size"><option>S</option><option>M</option></select>
        <button id="open" bose:on:click="dialog.get().showModal()">open</button>
        <dialog bose:ref="dialog" bose:on:close='out.set("closed")'><button id="in">in</button></dialog>
        <button id="ask" bose:on:click='out.set("" + Browser.confirm("Sure?")); Browser.alert("Done");'>ask</button>
        <button id="stopwatch" bose:on:click="stopwatch">start</button>
        <output>${out}</output>
        """);
  }
}
