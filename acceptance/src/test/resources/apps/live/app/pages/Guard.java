package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.*;

import dev.bose.*;
import io.javalin.http.Context;

public final class Guard {
  public static boolean guard(Context context) {
    return context.queryParam("refuse") == null;
  }
}
