package dev.bose.server.internal;

import io.javalin.config.JavalinState;

/**
 * How the dev server and the static export reach into an app. They install themselves before they
 * call its main method. Their code is not on a production class path, where nothing is installed.
 */
public class Tooling {
  private static volatile Tooling installed = new Tooling();

  public static void install(Tooling tooling) {
    installed = tooling;
  }

  public static Tooling installed() {
    return installed;
  }

  /** A site is now part of an app that has yet to start. */
  public void mounted(JavalinState state, Site site) {}

  /** The page being rendered will call back to the server, for a reason like "it has an action". */
  public void needsServer(String reason) {}

  /** A request has failed, and its error page is about to be rendered. */
  public void failed(Exchange exchange, Throwable cause) {}
}
