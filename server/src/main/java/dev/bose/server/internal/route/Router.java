package dev.bose.server.internal.route;

import dev.bose.internal.route.RouteFile;
import dev.bose.internal.route.RouteFile.Kind;
import dev.bose.internal.route.RouteProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** An app's routes. Paths are given as they were sent, without the base path. */
public final class Router {
  private static final UrlPath ROOT = new UrlPath(List.of(), List.of());

  private final List<RouteFile> files;
  private final List<Route> routes = new ArrayList<>();
  private final Map<String, Match> withoutParameters = new HashMap<>();
  private final Node pages = new Node();
  private final Node notFound = new Node();
  private final Node serverError = new Node();

  private Router(List<RouteFile> files) {
    this.files = files;
    List<RouteFile> wrappers =
        files.stream()
            .filter(file -> file.kind() == Kind.LAYOUT || file.kind() == Kind.GUARD)
            .toList();
    for (RouteFile file : files) {
      switch (file.kind()) {
        case PAGE -> addPage(Route.of(file, wrappers));
        case NOT_FOUND -> notFound.add(Route.of(file, wrappers));
        case SERVER_ERROR -> serverError.add(Route.of(file, wrappers));
        case LAYOUT, GUARD -> {}
      }
    }
  }

  public static Router load(ClassLoader loader) {
    return new Router(
        ServiceLoader.load(RouteProvider.class, loader).stream()
            .flatMap(provider -> provider.get().files().stream())
            .sorted(Comparator.comparing(RouteFile::pattern))
            .toList());
  }

  private void addPage(Route route) {
    routes.add(route);
    pages.add(route);
    if (route.segments().stream().noneMatch(Route::isParameter)) {
      withoutParameters.put(
          new UrlPath(route.segments(), route.segments()).canonical(),
          new Match(route, Map.of(), List.of()));
    }
  }

  /** Every page, layout, guard and error page. */
  public List<RouteFile> files() {
    return files;
  }

  /** The pages, by pattern. */
  public List<Route> routes() {
    return List.copyOf(routes);
  }

  /** The most specific page whose parameters accept the path. A final slash makes no difference. */
  public @Nullable Match page(String path) {
    Match direct = withoutParameters.get(path);
    if (direct != null) {
      return direct;
    }
    UrlPath parsed = UrlPath.parse(path);
    return parsed == null ? null : pages.find(parsed, 0);
  }

  /** The 404 pages of the folders that the path lies in, the nearest first. */
  public List<Match> notFound(String path) {
    return enclosing(notFound, path);
  }

  /** The 500 pages of the folders that the path lies in, the nearest first. */
  public List<Match> serverError(String path) {
    return enclosing(serverError, path);
  }

  private static List<Match> enclosing(Node tree, String path) {
    UrlPath parsed = UrlPath.parse(path);
    List<Match> found = new ArrayList<>();
    tree.collect(parsed == null ? ROOT : parsed, 0, found);
    return found;
  }

  /** Whether some page's route starts with the path's first segment as a fixed name. */
  public boolean hasFolder(String path) {
    UrlPath parsed = UrlPath.parse(path);
    return parsed != null && !parsed.decoded().isEmpty() && pages.named(parsed, 0) != null;
  }
}
