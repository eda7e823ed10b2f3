package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import dev.bose.Signal;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;

public final class Rows {
  record Row(int id, String label) {}

  static Html row(Row row, Signal<String> log) {
    var clicks = useSignal(0);
    var draft = useSignal("");
    var field = useRef();
    return html("""
        <td class="label">${row.label()}</td>
        <td><input class="free" bose:on:keydown.enter="log.set("enter " + row.label())"><input class="draft" bose:bind="draft" bose:ref="field" bose:on:blur="log.update(all -> all + "blur ")"></td>
        <td><button class="count" bose:on:click="clicks.update(n -> n + 1)">${clicks}</button></td>
        <td><button class="say" bose:on:click="log.set(row.label() + draft.get()); field.get().focus();">say</button></td>
        """);
  }

  static List<Row> parse(String text) {
    var rows = new ArrayList<Row>();
    for (String word : text.split(" ")) {
      if (!word.isEmpty()) {
        rows.add(new Row(word.charAt(0) - '0', word));
      }
    }
    return rows;
  }

  public static Html page(Context request) {
    var rows = useSignal(parse(request.queryParam("rows")));
    var log = useSignal("");
    return html("""
        <main bose:on:set="rows.set(parse(event.detail(String.class)))">
          <table><tr bose:for="row : rows" bose:key="row.id()" id="r${row.id()}">${row(row, log)}</tr></table>
          <output>${log}</output>
        </main>
        """);
  }
}
