package app.pages.users._id;

import io.javalin.http.Context;

public final class Guard {
  public static boolean guard(Context context) {
    return !context.pathParam("id").equals("13");
  }
}
