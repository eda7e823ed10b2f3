package app.pages.members;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.*;

import dev.bose.*;

public final class Index {
  public static Html page() {
    var count = useShared(0, "count");
    return html("<p>${count}</p>");
  }
}
