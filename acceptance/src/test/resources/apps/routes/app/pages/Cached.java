package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import io.javalin.http.Context;

public final class Cached {
  public static Html page(Context context) {
    context.header("Cache-Control", "public, max-age=60");
    if (context.queryParam("cookie") != null) {
      context.cookie("visitor", "7");
    }
    return html("<p>cached</p>");
  }
}
