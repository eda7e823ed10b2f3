package shop;

import dev.bose.server.BosePlugin;
import io.javalin.Javalin;
import java.util.ResourceBundle;

public final class Main {
  public static void main(String[] args) {
    String version = ResourceBundle.getBundle("shop").getString("version");
    Javalin.create(
            config -> {
              config.routes.get("/version", context -> context.result(version));
              config.registerPlugin(new BosePlugin());
            })
        .start();
  }
}
