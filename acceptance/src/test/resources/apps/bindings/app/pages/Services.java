package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Browser;
import dev.bose.Html;
import dev.bose.JsValue;
import java.util.List;
import java.util.function.Consumer;

public final class Services {
  record Point(String name, double x, List<Long> ids) {}

  static Html child() {
    return html("<button id=\"emit\" bose:on:click='Browser.emit(\"picked\", new Point(\"p\", 1, List.of()))'>emit</button>");
  }

  public static Html page() {
    var out = useSignal("");
    var editing = useSignal(false);
    var field = useRef();
    var box = useRef();
    var point = new Point("a", 1.5, List.of(2L));
    var call = $(() -> {
      Consumer<JsValue> report = value -> out.set(value.asString());
      JsValue chart = Browser.call("/chart.js", "draw", box, point, report);
      chart.call("finish", chart.get("sizes").asList().get(1).asInt() + 1);
    });
    var missing = $(() -> {
      try {
        Browser.call("/chart.js", "erase");
      } catch (IllegalStateException failure) {
        out.set(failure.getMessage());
      }
    });
    var copy = $(() -> {
      Browser.copy("copied");
      out.set(Browser.paste());
    });
    var timers = $(() -> {
      Browser.setTimeout(() -> out.update(text -> text + "cancelled"), 1).cancel();
      Browser.sleep(5);
      Browser.requestAnimationFrame(() -> out.update(text -> text + "frame"));
    });
    return html("""
        <main bose:on:picked="out.set(event.detail(Point.class).name())" bose:on:hashchange.window="out.set(Browser.path() + Browser.query("q") + Browser.hash())">
          ${child()}
          <div id="box" bose:ref="box" style="width: 120px"></div>
          <input bose:if="editing" bose:ref="field" value="text">
          <button id="edit" bose:on:click="editing.set(true); field.get().focus(); field.get().select(1, 3);">edit</button>
          <button id="measure" bose:on:click="out.set("" + box.get().bounds().width())">measure</button>
          <button id="call" bose:on:click="call">call</button>
          <button id="missing" bose:on:click="missing">missing</button>
          <button id="copy" bose:on:click="copy">copy</button>
          <button id="timers" bose:on:click="timers">timers</button>
          <button id="hash" bose:on:click="Browser.setHash("#/done")">hash</button>
          <button id="go" bose:on:click="Browser.navigate("/stored")">go</button>
          <button id="script" bose:on:click="Browser.navigate("java\\tscript:void 0")">script</button>
          <output>${out}</output>
        </main>
        """);
  }
}
