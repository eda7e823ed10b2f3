package app.pages;

import dev.bose.Html;
import dev.bose.server.Request;
import io.javalin.http.Context;

public final class Moved {
  public static Html page(Context context) {
    return Request.redirect(context.queryParam("to"));
  }
}
