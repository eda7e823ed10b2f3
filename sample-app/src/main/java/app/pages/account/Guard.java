package app.pages.account;

import app.ui.SignIn;
import dev.bose.server.Request;
import io.javalin.http.Context;

/** Runs before every page and action of this folder. */
public final class Guard {
  public static void guard(Context context) {
    if (SignIn.member().isEmpty()) {
      Request.redirect("/signup");
    }
  }
}
