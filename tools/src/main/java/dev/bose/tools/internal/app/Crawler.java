package dev.bose.tools.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bose.Html;
import dev.bose.internal.route.Arguments;
import dev.bose.internal.route.RouteFile;
import dev.bose.server.internal.Site;
import dev.bose.server.internal.route.ListedPaths;
import dev.bose.server.internal.route.Match;
import dev.bose.server.internal.route.Route;
import dev.bose.server.internal.route.UrlPath;
import dev.bose.tools.internal.Folders;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Requests every page from the running app, as a first-time visitor, and saves the answers. */
final class Crawler {
  /** Deep enough that only a catch-all page can have it. */
  private static final String NO_PAGE = "/404".repeat(16);

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Site site;
  private final String origin;
  private final Path folder;
  private final Obstacles obstacles;

  Crawler(Site site, String origin, Path folder, Obstacles obstacles) {
    this.site = site;
    this.origin = origin;
    this.folder = folder;
    this.obstacles = obstacles;
  }

  /** Gives the number of pages. */
  int run() throws IOException, InterruptedException {
    int pages = 0;
    for (Route route : site.router().routes()) {
      for (String path : paths(route)) {
        obstacles.visit(route.file(), path);
        try {
          save(path);
        } catch (FileSystemException | InvalidPathException e) {
          obstacles.note(
              "its path cannot be a folder beside the other pages' files: " + e.getMessage());
        }
        pages++;
      }
    }
    List<Match> notFound = site.router().notFound("/");
    if (!notFound.isEmpty()) {
      obstacles.visit(notFound.get(0).route().file(), "404.html");
      HttpResponse<byte[]> response = get(NO_PAGE);
      if (response.statusCode() == 404) {
        Folders.write(folder.resolve("404.html"), response.body());
      }
    }
    return pages;
  }

  private List<String> paths(Route route) {
    RouteFile file = route.file();
    obstacles.visit(file, file.pattern());
    if (!route.guards().isEmpty()) {
      obstacles.note("it needs a server, to run " + route.guards().get(0).source());
      return List.of();
    }
    try {
      List<String> paths = ListedPaths.of(route, new ServicesOnly(site));
      if (paths != null) {
        return paths;
      }
      obstacles.note("it has parameters, so list their values in `static List<String> paths()`");
    } catch (Exception e) {
      obstacles.note("its paths() fails\n" + ErrorReport.brief(e).indent(4).stripTrailing());
    }
    return List.of();
  }

  private void save(String path) throws IOException, InterruptedException {
    UrlPath parsed = UrlPath.parse(path);
    if (parsed == null || parsed.decoded().stream().anyMatch(s -> s.matches("(?s).*[/\\\\].*"))) {
      obstacles.note("a value from its paths() cannot be the name of a folder");
      return;
    }
    Path file = folder.resolve(String.join("/", parsed.decoded())).resolve("index.html");
    HttpResponse<byte[]> response = get(path);
    String location = response.headers().firstValue("Location").orElse(null);
    if (response.headers().firstValue("Set-Cookie").isPresent()) {
      obstacles.note("it needs a server, because it sets a cookie");
    } else if (response.statusCode() == 200) {
      Folders.write(file, response.body());
    } else if (response.statusCode() / 100 == 3 && location != null) {
      Folders.write(file, redirect(location));
    } else {
      obstacles.note("it answers with status " + response.statusCode());
    }
  }

  private static byte[] redirect(String location) {
    return """
        <!doctype html><html lang="en"><meta charset="utf-8"><title>Moved</title>
        <meta http-equiv="refresh" content="0;url=%1$s"><a href="%1$s">%1$s</a></html>
        """
        .formatted(location.replace("&", "&amp;").replace("\"", "&quot;").replace("<", "&lt;"))
        .getBytes(UTF_8);
  }

  private HttpResponse<byte[]> get(String path) throws IOException, InterruptedException {
    return client.send(
        HttpRequest.newBuilder(URI.create(origin + site.basePath().prefix() + path))
            .header("Accept", "text/html")
            .timeout(Duration.ofMinutes(2))
            .build(),
        HttpResponse.BodyHandlers.ofByteArray());
  }

  /** The arguments of {@code paths()}, which runs outside any request. */
  private record ServicesOnly(Site site) implements Arguments {
    @Override
    public <T> T service(Class<T> type) {
      return site.services().get(type);
    }

    @Override
    public <T> T parameter(String name, Class<T> type) {
      throw noRequest();
    }

    @Override
    public Html content() {
      throw noRequest();
    }

    @Override
    public Exception failure() {
      throw noRequest();
    }

    @Override
    public String errorId() {
      throw noRequest();
    }

    private static IllegalStateException noRequest() {
      return new IllegalStateException("paths() can take services only");
    }
  }
}
