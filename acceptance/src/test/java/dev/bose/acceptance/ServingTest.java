package dev.bose.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bose.server.BosePlugin;
import dev.bose.server.internal.mount.Mount;
import io.javalin.Javalin;
import io.javalin.http.UnauthorizedResponse;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files, caching, the base path, the environment and stopping. */
class ServingTest {
  private final TestApp app = TestApp.of("routes");

  private static String header(HttpResponse<?> response, String name) {
    return response.headers().firstValue(name).orElse(null);
  }

  @ParameterizedTest
  @CsvSource({
    "/robots.txt,text/plain;charset=utf-8",
    "/blog/logo.svg,image/svg+xml",
    "/.well-known/security.txt,text/plain;charset=utf-8",
    "/about,text/html;charset=utf-8"
  })
  void filesAndPagesHaveTypesAndETags(String path, String type) {
    var response = app.get(path);
    assertThat(header(response, "Content-Type")).isEqualTo(type);
    var again = app.get(path, "If-None-Match", "\"other\", " + header(response, "ETag"));
    assertThat(again.statusCode()).isEqualTo(304);
    assertThat(app.get(path, "If-None-Match", header(app.get("/"), "ETag")).body())
        .isEqualTo(response.body());
  }

  @ParameterizedTest
  @CsvSource({"2-4,206,234", "7-,206,789", "-2,206,89", "8-99,206,89", "10-,416,''"})
  void publicFilesServeRanges(String range, int status, String body) {
    var response = app.get("/robots.txt", "Range", "bytes=" + range);
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.body()).isEqualTo(body);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/private.txt",
        "/.env",
        "/%2Eenv",
        "/../private.txt",
        "/%2e%2e/private.txt",
        "/..%2Fprivate.txt",
        "/..%5Cprivate.txt",
        "/.well-known/..%2F..%2Fprivate.txt",
        "/.well-known/%252e%252e/%252e%252e/private.txt",
        "/robots.txt%00",
        "//robots.txt",
        "/_bose/",
        "/_bose/../../../private.txt",
        "/_bose/..%2F..%2F..%2Fprivate.txt",
        "/app/pages/Index.class"
      })
  void noUrlReachesAnotherFile(String path) {
    assertThat(app.get(path).statusCode()).isIn(400, 404);
  }

  @Test
  void filesAreServedFromAJarAndLinksDoNotLeadOut(@TempDir Path folder) throws IOException {
    Path jar = folder.resolve("my app.jar");
    String assets = "META-INF/bose/assets/";
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String name :
          new String[] {
            "public/", "public/a b/index.html", assets, assets + "a.js", assets + "a.js.br"
          }) {
        out.putNextEntry(new JarEntry(name));
        out.write(name.endsWith("/") ? new byte[0] : name.getBytes(StandardCharsets.UTF_8));
      }
    }
    Files.createSymbolicLink(Files.createDirectory(folder.resolve("public")).resolve("out"), jar);
    URL[] path = {jar.toUri().toURL(), folder.toUri().toURL()};
    try (var loader = new URLClassLoader(path, getClass().getClassLoader());
        TestApp packed = serve(loader)) {
      assertThat(packed.get("/a%20b/").body()).isEqualTo("public/a b/index.html");
      assertThat(packed.get("/out").statusCode()).isEqualTo(404);
      var brotli = packed.get("/_bose/a.js?", "Accept-Encoding", "gzip, br");
      assertThat(brotli.body()).endsWith("a.js.br");
      assertThat(header(brotli, "Content-Encoding")).isEqualTo("br");
      assertThat(header(brotli, "Content-Type")).startsWith("text/javascript");
      assertThat(header(brotli, "Cache-Control")).contains("immutable");
      assertThat(header(brotli, "Vary")).isEqualTo("Accept-Encoding");
      assertThat(packed.get("/_bose/a.js", "Accept-Encoding", "br;q=0").body()).endsWith("a.js");
      assertThat(header(packed.get("/_bose/b.js"), "Cache-Control")).isEqualTo("no-store");
    }
  }

  private TestApp serve(ClassLoader loader) {
    return app.serve(
        (plugin, config) ->
            config.events.serverStarting(
                () -> config.unsafe.appDataManager.get(Mount.SITE).reload(loader)));
  }

  @Test
  void pagesAreCompressed() throws IOException {
    var response =
        app.send(
            app.request("/long").header("Accept-Encoding", "gzip"), BodyHandlers.ofInputStream());
    assertThat(response.headers().allValues("Vary")).containsExactly("Accept-Encoding");
    try (var in = new GZIPInputStream(response.body())) {
      assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .isEqualTo(app.get("/long").body());
    }
  }

  @Test
  void aPageIsPublicOnlyIfTheAppSaysSoAndSetsNoCookie() {
    assertThat(header(app.get("/"), "Cache-Control")).isEqualTo("private, no-cache");
    assertThat(header(app.get("/cached"), "Cache-Control")).isEqualTo("public, max-age=60");
    assertThat(header(app.get("/cached?cookie"), "Cache-Control")).isEqualTo("private, no-cache");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/shop", ""})
  void theBasePathAppearsOnceWhetherOrNotTheProxyStripsIt(String sent) {
    try (TestApp shop =
        app.serve(
            (plugin, config) -> {
              plugin.basePath("shop/");
              config.routes.get("/api", context -> context.result(context.path()));
              config.routes.before(
                  "/docs/*",
                  context -> {
                    throw new UnauthorizedResponse();
                  });
            })) {
      assertThat(shop.get(sent).body()).contains("home");
      assertThat(shop.get(sent + "/blog/%2541%2F").body()).contains("slug %41/");
      assertThat(shop.get(sent + "/robots.txt").body()).isEqualTo("0123456789");
      assertThat(shop.get(sent + "/api").body()).isEqualTo("/api");
      assertThat(shop.get(sent + "/docs/a").statusCode()).isEqualTo(401);
      assertThat(header(shop.get(sent + "/admin", "Who", "javalin"), "Location"))
          .isEqualTo("/shop/login");
      for (String[] redirect :
          new String[][] {
            {"/about", "/shop/about"},
            {"/shop/about", "/shop/about"},
            {"/shopping", "/shop/shopping"},
            {"about", "about"},
            {"https://example.com/", "https://example.com/"}
          }) {
        assertThat(header(shop.get(sent + "/moved?to=" + redirect[0]), "Location"))
            .isEqualTo(redirect[1]);
      }
    }
  }

  @Test
  void javalinsContextPathIsABasePath() {
    try (TestApp shop = app.serve((plugin, config) -> config.router.contextPath = "/shop")) {
      assertThat(header(shop.get("/shop/admin"), "Location")).isEqualTo("/shop/login");
    }
  }

  @ParameterizedTest
  @CsvSource({"PORT,eighty", "PORT,70000", "BOSE_BASE_PATH,/a/../b", "BOSE_SECRET,short"})
  void aBadVariableIsNamed(String name, String value) {
    System.setProperty(name, value);
    try {
      assertThatThrownBy(() -> Javalin.create(config -> config.registerPlugin(new BosePlugin())))
          .hasMessageContaining(name);
    } finally {
      System.clearProperty(name);
    }
  }

  @Test
  void portAndHostComeFromTheEnvironment() {
    System.setProperty("PORT", "0");
    System.setProperty("HOST", "127.0.0.1");
    try {
      Javalin server = Javalin.start(config -> config.registerPlugin(new BosePlugin()));
      assertThat(server.port()).isNotEqualTo(8080);
      assertThat(server.unsafe.jetty.host).isEqualTo("127.0.0.1");
      server.stop();
    } finally {
      System.clearProperty("PORT");
      System.clearProperty("HOST");
    }
  }

  @Test
  void stoppingLetsARequestFinish() throws InterruptedException {
    var entered = new CountDownLatch(1);
    var released = new CountDownLatch(1);
    TestApp slow =
        app.serve(
            (plugin, config) ->
                config.routes.before(
                    "/about",
                    context -> {
                      entered.countDown();
                      released.await();
                    }));
    var response =
        CompletableFuture.supplyAsync(() -> slow.get("/about"), task -> new Thread(task).start());
    entered.await();
    Thread stopping = new Thread(slow::close);
    stopping.start();
    while (slow.get("/").statusCode() != 503) {
      Thread.onSpinWait();
    }
    released.countDown();
    assertThat(response.join().body()).contains("About");
    stopping.join();
  }
}
