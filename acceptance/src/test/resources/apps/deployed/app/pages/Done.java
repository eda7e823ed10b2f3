package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.*;

import dev.bose.Html;

public final class Done {
  public static Html page() {
    if (context().queryParam("vote") != null) {
      useShared(0, "votes").update(n -> n + 1);
    }
    return html("<h1>Done</h1>");
  }
}
