package app;

import dev.bose.server.BosePlugin;
import io.javalin.Javalin;

public final class Main {
  public static void main(String[] args) {
    // Listens on PORT and HOST if they are set, and otherwise on port 8080.
    create().start();
  }

  static Javalin create() {
    return Javalin.create(
        config -> {
          // Serves the pages. Hand them a service with provide(Orders.class, orders).
          config.registerPlugin(new BosePlugin());
          config.routes.get("/health", context -> context.result("ok"));
        });
  }
}
