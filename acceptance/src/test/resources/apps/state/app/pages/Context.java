package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import dev.bose.server.Request;
import java.util.Map;
import java.util.concurrent.Phaser;

public final class Context {
  public static Html page() {
    if (Request.context().queryParam("seed") != null) {
      setSSRContext(Map.of("user", "A"));
      // The test hangs up between these two.
      Request.service(Phaser.class).arriveAndAwaitAdvance();
      Request.service(Phaser.class).arriveAndAwaitAdvance();
    }
    var user = useSignal("nobody", "user");
    return html("<p>${user.peek()} ${getSSRContext()}</p>");
  }
}
