package app.pages.admin;

import dev.bose.server.Request;
import io.javalin.http.Context;
import io.javalin.http.UnauthorizedResponse;

public final class Guard {
  public static void guard(Context context) {
    switch (String.valueOf(context.header("Who"))) {
      case "admin" -> {}
      case "hidden" -> Request.notFound();
      case "thrown" -> throw new UnauthorizedResponse();
      case "status" -> context.status(403);
      case "result" -> context.result("no");
      case "javalin" -> context.redirect("/login");
      default -> Request.redirect("/login");
    }
  }
}
