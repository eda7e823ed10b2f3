package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.*;

import dev.bose.*;

public final class Retyped {
  public static Html page() {
    useShared(false, "count").update(on -> !on);
    return html("<p>Written</p>");
  }
}
