package app;

import dev.bose.server.BosePlugin;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;

public final class Main {
  public static void main(String[] args) {
    // Listens on PORT and HOST if they are set, and otherwise on port 8080.
    Javalin.create(Main::configure).start();
  }

  static void configure(JavalinConfig config) {
    // Serves the pages. Hand them a service with provide(Orders.class, orders).
    config.registerPlugin(new BosePlugin());
    config.routes.get("/health", context -> context.result("ok"));
  }
}
