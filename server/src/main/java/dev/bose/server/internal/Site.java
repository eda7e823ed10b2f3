package dev.bose.server.internal;

import dev.bose.server.internal.action.Constraints;
import dev.bose.server.internal.action.Functions;
import dev.bose.server.internal.action.Results;
import dev.bose.server.internal.files.Assets;
import dev.bose.server.internal.files.PublicFiles;
import dev.bose.server.internal.live.Hub;
import dev.bose.server.internal.route.Router;
import dev.bose.server.internal.security.Secrets;
import java.nio.file.Path;
import java.util.Objects;

/** All that one running app serves. */
public final class Site {
  /** Everything that knows the app's classes or files, and so is replaced when they are. */
  private record Contents(
      Router router,
      Assets assets,
      PublicFiles publicFiles,
      Functions functions,
      Constraints constraints,
      Results results) {
    Contents(ClassLoader loader) {
      this(
          Router.load(loader),
          new Assets(loader),
          new PublicFiles(loader),
          new Functions(loader),
          new Constraints(),
          new Results(loader));
    }
  }

  private final Settings settings;
  private final BasePath basePath;
  private final Secrets secrets;
  private final Hub hub;
  private volatile Contents contents;

  private Site(Settings settings, BasePath basePath, Secrets secrets) {
    this.settings = settings;
    this.basePath = basePath;
    this.secrets = secrets;
    this.contents = new Contents(settings.loader);
    this.hub = new Hub(settings, dataFolder());
  }

  static Site load(Settings settings, BasePath basePath) {
    return new Site(
        settings,
        basePath,
        new Secrets(
            Settings.variable("BOSE_SECRET"),
            Settings.variable("BOSE_SECRET_PREVIOUS"),
            dataFolder()));
  }

  /** Serves the routes and files that {@code loader} finds from now on. */
  public void reload(ClassLoader loader) {
    contents = new Contents(loader);
    hub.reloaded();
  }

  public Settings settings() {
    return settings;
  }

  public BasePath basePath() {
    return basePath;
  }

  public Secrets secrets() {
    return secrets;
  }

  public Router router() {
    return contents.router();
  }

  public Assets assets() {
    return contents.assets();
  }

  public PublicFiles publicFiles() {
    return contents.publicFiles();
  }

  public Functions functions() {
    return contents.functions();
  }

  public Constraints constraints() {
    return contents.constraints();
  }

  public Results results() {
    return contents.results();
  }

  public Services services() {
    return settings.services;
  }

  public Hub hub() {
    return hub;
  }

  private static Path dataFolder() {
    return Path.of(Objects.requireNonNullElse(Settings.variable("BOSE_DATA_DIR"), ".bose"));
  }
}
