package dev.bose.server.internal.mount;

import dev.bose.server.internal.BasePath;
import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.PageNotFound;
import dev.bose.server.internal.Redirect;
import dev.bose.server.internal.Settings;
import dev.bose.server.internal.Site;
import dev.bose.server.internal.Tooling;
import dev.bose.server.internal.Visit;
import dev.bose.server.internal.live.Hub;
import io.javalin.config.JavalinState;
import io.javalin.config.Key;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Fits a site into a Javalin app. */
public final class Mount {
  /** The app's site, among Javalin's app data. */
  public static final Key<Site> SITE = new Key<>("dev.bose.site");

  private static final Logger LOG = LoggerFactory.getLogger("dev.bose");

  private Mount() {}

  public static void install(JavalinState state, Settings settings) {
    BasePath contextPath = BasePath.parse(state.router.contextPath);
    String given =
        settings.basePath != null ? settings.basePath : Settings.variable("BOSE_BASE_PATH");
    Site site = Site.load(settings, given == null ? contextPath : BasePath.parse(given));
    Hub hub = new Hub(settings, Site.dataFolder());
    site.onReload(hub::reloaded);
    settings.maxBodySize = state.http.maxRequestSize;
    // Jetty has limits of its own for the text in a multipart form.
    state.jetty.modifyServletContextHandler(
        jetty -> {
          jetty.setMaxFormKeys(Math.max(jetty.getMaxFormKeys(), settings.limits.fields()));
          int bytes = (int) Math.min(Integer.MAX_VALUE, settings.maxBodySize);
          jetty.setMaxFormContentSize(Math.max(jetty.getMaxFormContentSize(), bytes));
        });
    state.appData(SITE, site);
    if (contextPath.prefix().isEmpty() && !site.basePath().prefix().isEmpty()) {
      state.jetty.modifyHttpConfiguration(
          http -> http.addCustomizer(new PrefixStripper(site, state.internalRouter)));
    }
    state.servletRequestLifecycle =
        new ArrayList<>(List.of(new Dispatcher(site, hub, state.servletRequestLifecycle)));
    // These two reach Javalin only from the app's own handlers.
    state.routes.exception(Redirect.class, (redirect, context) -> redirect.send(context));
    state.routes.exception(
        PageNotFound.class, (unused, context) -> Visit.notFound(Exchange.of(context)));
    state.events.serverStarting(() -> check(site));
    listen(state);
    state.events.serverStopping(hub::endStreams);
    state.events.serverStopped(hub::close);
    state.events.serverStartFailed(hub::close);
    GracefulStop.install(state, settings.stopTimeout);
    Tooling.installed().mounted(state, site);
  }

  private static void check(Site site) {
    site.services().check(site.router().files());
    if (site.router().files().isEmpty()) {
      LOG.warn(
          "Bose found no pages. They belong in a package named `pages`, and the app must be built"
              + " with bose-maven-plugin.");
    }
  }

  private static void listen(JavalinState state) {
    String port = Settings.variable("PORT");
    if (port != null) {
      if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > 65535) {
        throw new IllegalArgumentException("PORT must be from 0 to 65535, but it is: " + port);
      }
      state.jetty.port = Integer.parseInt(port);
    }
    String host = Settings.variable("HOST");
    if (host != null) {
      state.jetty.host = host;
    }
  }
}
