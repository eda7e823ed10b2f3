package dev.bose.server.internal;

import dev.bose.server.internal.files.Assets;
import dev.bose.server.internal.files.PublicFiles;
import dev.bose.server.internal.route.Router;
import dev.bose.server.internal.security.Secrets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** All that one running app serves. */
public final class Site {
  /** Everything that knows the app's classes or files, and so is replaced when they are. */
  private record Contents(
      ClassLoader loader,
      Router router,
      Assets assets,
      PublicFiles publicFiles,
      Map<Class<?>, Object> parts) {
    Contents(ClassLoader loader) {
      this(
          loader,
          Router.load(loader),
          new Assets(loader),
          new PublicFiles(loader),
          new ConcurrentHashMap<>());
    }
  }

  private final Settings settings;
  private final BasePath basePath;
  private final Secrets secrets;
  private final List<Runnable> reloadListeners = new CopyOnWriteArrayList<>();
  private volatile Contents contents;

  private Site(Settings settings, BasePath basePath, Secrets secrets) {
    this.settings = settings;
    this.basePath = basePath;
    this.secrets = secrets;
    this.contents = new Contents(settings.loader);
  }

  public static Site load(Settings settings, BasePath basePath) {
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
    reloadListeners.forEach(Runnable::run);
  }

  public void onReload(Runnable listener) {
    reloadListeners.add(listener);
  }

  /**
   * The one object of a type for the app's present classes, which {@code make} is given the loader
   * of.
   */
  public <T> T part(Class<T> type, Function<ClassLoader, T> make) {
    Contents now = contents;
    return type.cast(now.parts().computeIfAbsent(type, unused -> make.apply(now.loader())));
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

  public Services services() {
    return settings.services;
  }

  public static Path dataFolder() {
    return Path.of(Objects.requireNonNullElse(Settings.variable("BOSE_DATA_DIR"), ".bose"));
  }
}
