package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import java.util.List;

public final class Rows {
  record Count(int count) {}

  record Line(int id, int count) {}

  public static Html page() {
    var open = useSignal(false);
    var shared = server$((Line line) -> line.id() * line.count());
    return html("""
        ${row(1)}${row(2)}
        <form bose:for="id : List.of(1, 2)" id="shared-${id}" bose:action="shared">
          <input type="hidden" name="id" value="${id}"><input name="count" value="0">
        </form>
        <button id="open" bose:on:click="open.set(true)">Open</button>
        <form bose:if="open" id="late" bose:action="shared">
          <input type="hidden" name="id" value="9"><input name="count">
        </form>
        <p id="total">${shared.result()}</p>
        """);
  }

  static Html row(int id) {
    var save = server$((Count count) -> id * count.count());
    return html("""
        <form id="own-${id}" bose:action="save">
          <input name="count"><output>${save.error("count")}</output>
        </form>
        """);
  }
}
