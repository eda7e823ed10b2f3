package app.pages.accounts;

import dev.bose.server.Request;
import io.javalin.http.Context;

public final class Guard {
  public static void guard(Context context) {
    switch (String.valueOf(context.header("Refuse"))) {
      case "redirect" -> context.redirect("/signup");
      case "status" -> context.status(401);
      case "hide" -> Request.notFound();
      default -> {}
    }
  }
}
