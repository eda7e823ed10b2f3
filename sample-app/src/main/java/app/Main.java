package app;

import app.data.Countries;
import app.data.Members;
import app.data.Posts;
import app.ui.Cart;
import app.ui.SignIn;
import dev.bose.server.BosePlugin;
import io.javalin.Javalin;
import org.jdbi.v3.core.Jdbi;

/** Starts the sample app. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    create().start();
  }

  /** An ordinary Javalin app with Bose mounted in it. Its database lasts as long as the JVM. */
  public static Javalin create() {
    var database = Jdbi.create("jdbc:h2:mem:sample;DB_CLOSE_DELAY=-1");
    var bose =
        new BosePlugin()
            .maxUploadSize(2_000_000)
            .provide(Posts.class, new Posts())
            .provide(Members.class, new Members(database))
            .provide(Countries.class, new Countries(database));
    return Javalin.create(
        config -> {
          config.registerPlugin(bose);
          config.routes.before(Cart::seed);
          config.routes.get("/account/photo", SignIn::sendPhoto);
        });
  }
}
