package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.*;

import dev.bose.*;

public final class Quiet {
  public static Html page() {
    return html("<p>${useShared(0, \"count\").peek()} ${useSession(0, \"items\").peek()}</p>");
  }
}
