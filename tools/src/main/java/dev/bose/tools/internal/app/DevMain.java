package dev.bose.tools.internal.app;

import dev.bose.server.internal.Tooling;
import dev.bose.tools.internal.app.Message.Kind;
import java.net.URI;
import org.eclipse.jetty.server.Server;

/** The main class of the process that the dev server starts. */
public final class DevMain {
  /** The first argument for running the app; the second is its main class. */
  public static final String RUN = "run";

  /** The first argument for only showing errors; the second is the URL to show them at. */
  public static final String STAND_IN = "stand-in";

  private DevMain() {}

  public static void main(String[] args) {
    Browsers browsers = new Browsers();
    Listener listener = new Listener(System.getenv("HOST"), false);
    DevTooling tooling = new DevTooling(browsers, listener);
    Host.listen(
        message -> {
          if (message.kind() == Kind.BROKEN) {
            browsers.show(message.text());
          } else {
            tooling.reload(message.text());
          }
        });
    if (args[0].equals(RUN)) {
      Tooling.install(tooling);
      Host.runMain(args[1], listener);
    } else {
      standIn(URI.create(args[1]), browsers, listener);
    }
  }

  private static void standIn(URI url, Browsers browsers, Listener listener) {
    Server server = new Server(url.getPort());
    server.addEventListener(listener);
    DevEndpoints.install(server, browsers, url.getPath().replaceFirst("/$", ""));
    try {
      server.start();
      Host.tell(Kind.STARTED, listener.origin() + url.getPath());
    } catch (Exception e) {
      Host.fail(e, listener);
    }
  }
}
