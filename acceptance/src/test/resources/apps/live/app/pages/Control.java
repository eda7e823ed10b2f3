package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.*;

import dev.bose.*;
import io.javalin.http.Context;

public final class Control {
  public static Html page(Context context) {
    switch (context.queryString()) {
      case "sign-in" -> context.sessionAttribute("user", "ann");
      case "sign-out" -> context.req().getSession().invalidate();
      case "close" -> useShared(false, "closed").set(true);
      case "fill" -> useShared("", "notice").update(old -> "x".repeat(900_000) + (old.isEmpty() ? 1 : Integer.parseInt(old.substring(900_000)) + 1));
      case "flood" -> {
        for (int i = 0; i < 400; i++) {
          useBroadcast(String.class, "shouts").send("y".repeat(1000));
        }
      }
      default -> notFound();
    }
    return html("<p>Done</p>");
  }
}
