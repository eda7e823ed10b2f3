package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import io.javalin.http.Context;
import java.util.*;

public final class ServerParts {
  static Html editor(String id) {
    var save = server$(() -> "saved " + id);
    return html("<button id='save' bose:on:click='save'>Save${save.result()}</button>");
  }

  static Html method(Context context, List<Signal<Boolean>> unread) {
    return html("${context.method()}");
  }

  public static Html page(Context context) {
    var open = useSignal(false);
    var rows = useSignal(List.of(1));
    String nobody = null;
    int bonus = 5;
    return html("""
        <button id="open" bose:on:click="open.set(true); rows.set(List.of(1, 2))">Open</button>
        <div bose:if="open" id="parts" title="${context.path()}">
          <b>${context.queryParam("q")}</b>
          <i bose:for="value : context.queryParams("q")">${context.method() + value}</i>
          ${editor("7")}
        </div>
        <p bose:if="open && nobody != null">${context.path() + nobody.length()}</p>
        <ul><li bose:for="row : rows">${row}${context.path()}<b bose:if="nobody != null">${row}${context.header(nobody.trim())}</b></li></ul>
        <p id="chosen">${open ? method(context, List.of()) : "closed"}</p>
        <p>${method(context, List.of(open))}</p>
        <button id="inline" bose:on:click="rows.set(List.of(server$(() -> bonus + 1).call()))">Call</button>
        """);
  }
}
