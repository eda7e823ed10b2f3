package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import io.javalin.http.Context;

public final class Echo {
  public static Html page(Context context) {
    String v = context.queryParam("v");
    return html("""
        <title>${v}</title>
        <p id="text">${v}</p>
        <p id="attributes" title="${v}" data-single='[${v}]' data-bare=${v}></p>
        <textarea>${v}</textarea>
        <pre>${v}</pre>
        <a id="whole" href="${v}"></a>
        <a id="halves" href="${v.substring(0, 3)}${v.substring(3)}"></a>
        <a id="parts" href="/find/${v}?q=${v}"></a>
        <p id="style" style="color: ${v}"></p>
        """);
  }
}
