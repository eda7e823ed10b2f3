package app.pages.members;

import static dev.bose.server.Request.*;

import io.javalin.http.Context;

public final class Guard {
  public static void guard(Context context) {
    if (useShared(false, "closed").get()) {
      context.status(403);
    } else if (context.sessionAttribute("user") == null) {
      context.redirect("/");
    }
  }
}
