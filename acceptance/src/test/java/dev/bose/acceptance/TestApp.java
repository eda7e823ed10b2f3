package dev.bose.acceptance;

import dev.bose.compiler.internal.source.Problem;
import dev.bose.server.BosePlugin;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * An app that is built as a user's is and served on a loopback port.
 *
 * <p>Its folder, under {@code src/test/resources/apps}, is both the source root and a resource
 * root, as in {@code app/pages/Index.java} and {@code public/logo.svg}. Sources in memory have the
 * same paths. Each app is built and started once in a JVM.
 */
public final class TestApp implements AutoCloseable {
  private static final Map<List<Object>, TestApp> RUNNING = new HashMap<>();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  static {
    // An app with actions keeps a generated key there.
    System.setProperty("BOSE_DATA_DIR", Path.of("target/data").toAbsolutePath().toString());
  }

  private final Compilation compilation;
  private final Javalin server;

  private TestApp(Compilation compilation, BiConsumer<BosePlugin, JavalinConfig> setUp) {
    this.compilation = compilation;
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    thread.setContextClassLoader(compilation.classLoader());
    try {
      server =
          Javalin.create(
                  config -> {
                    config.startup.showJavalinBanner = false;
                    var plugin = new BosePlugin();
                    setUp.accept(plugin, config);
                    config.registerPlugin(plugin);
                  })
              .start("127.0.0.1", 0);
    } finally {
      thread.setContextClassLoader(outer);
    }
  }

  /** The app of a folder, with readable scripts. */
  public static TestApp of(String folder) {
    return cached(List.of(folder, true), () -> Compilation.of(folder(folder), true));
  }

  /** The app of these sources, by path, with readable scripts. */
  public static TestApp of(Map<String, String> sources) {
    return cached(List.of(sources, true), () -> Compilation.of(Compilation.write(sources), true));
  }

  /** The app of a source root that a test has written. */
  public static TestApp of(Path sources) {
    return cached(List.of(sources, true), () -> Compilation.of(sources, true));
  }

  /** Fails unless these sources get through Bose's compiler and javac. */
  public static void compile(Map<String, String> sources) {
    Compilation.of(Compilation.write(sources), true);
  }

  /** The app of a folder, minified and compressed, which takes a few seconds more. */
  public static TestApp production(String folder) {
    return cached(List.of(folder, false), () -> Compilation.of(folder(folder), false));
  }

  /** The app of these sources, minified and compressed. */
  public static TestApp production(Map<String, String> sources) {
    return cached(List.of(sources, false), () -> Compilation.of(Compilation.write(sources), false));
  }

  /** The app of a folder, with these jars on its class path. */
  public static TestApp withLibraries(String folder, boolean development, Path... libraries) {
    return cached(
        List.of(folder, development, List.of(libraries)),
        () -> Compilation.of(folder(folder), development, libraries));
  }

  /** Builds a folder for production without serving it, and gives its {@link #output}. */
  public static Path library(String folder) {
    return Compilation.of(folder(folder), false).output();
  }

  /** What Bose's compiler finds wrong with these sources. */
  public static List<Problem> problems(Map<String, String> sources, Path... libraries) {
    return Compilation.problems(Compilation.write(sources), libraries);
  }

  /** What Bose's compiler finds wrong with the files under a source root. */
  public static List<Problem> problems(Path sources) {
    return Compilation.problems(sources);
  }

  /** What Bose's compiler finds wrong with the text of {@code app/pages/Index.java}. */
  public static List<Problem> problems(String index) {
    return problems(Map.of("app/pages/Index.java", index));
  }

  /**
   * The text of a page in {@code app.pages} with the usual imports, all on line 1 before the body.
   */
  public static String page(String className, String body) {
    return "package app.pages; import static dev.bose.Bose.*; import dev.bose.*; import java.util.*;"
        + " public final class %s { public static Html page() { %s\n}}\n"
            .formatted(className, body);
  }

  /** Another server for the same build, with its own set-up. The caller closes it. */
  public TestApp serve(BiConsumer<BosePlugin, JavalinConfig> setUp) {
    return new TestApp(compilation, setUp);
  }

  /** A server for sources that cannot start without a set-up. The caller closes it. */
  public static TestApp serve(
      Map<String, String> sources, BiConsumer<BosePlugin, JavalinConfig> setUp) {
    return new TestApp(Compilation.of(Compilation.write(sources), true), setUp);
  }

  public int port() {
    return server.port();
  }

  public String url(String path) {
    return "http://127.0.0.1:" + port() + path;
  }

  /** Redirects are not followed. Headers are names and values in turn. */
  public HttpResponse<String> get(String path, String... headers) {
    HttpRequest.Builder request = request(path);
    return send(
        headers.length == 0 ? request : request.headers(headers),
        HttpResponse.BodyHandlers.ofString());
  }

  public HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url(path)));
  }

  public <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
    try {
      return HTTP.send(request.build(), body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Loads the app's classes and resources. */
  public ClassLoader classLoader() {
    return compilation.classLoader();
  }

  /** Holds {@code java}, {@code resources} and {@code classes}, as the build left them. */
  public Path output() {
    return compilation.output();
  }

  @Override
  public void close() {
    server.stop();
  }

  private static Path folder(String name) {
    return Path.of("src/test/resources/apps", name).toAbsolutePath();
  }

  private static synchronized TestApp cached(List<Object> key, Supplier<Compilation> build) {
    return RUNNING.computeIfAbsent(key, unused -> new TestApp(build.get(), (plugin, config) -> {}));
  }
}
