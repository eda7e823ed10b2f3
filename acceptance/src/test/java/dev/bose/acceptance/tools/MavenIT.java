package dev.bose.acceptance.tools;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.bose.acceptance.tools.Workstation.JDK;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import dev.bose.acceptance.Chromium;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From an empty folder to production, with the commands that a user types. */
class MavenIT {
  private static Workstation user;

  @RegisterExtension final Chromium chromium = new Chromium();

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    user = new Workstation(folder);
  }

  @ParameterizedTest
  @MethodSource("dev.bose.acceptance.tools.Workstation#jdks")
  void aNewAppPassesItsTestAndRunsFromItsJar(Path jdk) throws Exception {
    String name = jdk.equals(JDK) ? "my-app" : "newer-app";
    Path app = user.create(jdk, name);
    boolean hasPatterns = !jdk.equals(JDK) || Runtime.version().feature() >= 21;
    if (hasPatterns) {
      Path pom = app.resolve("pom.xml");
      Files.writeString(pom, Files.readString(pom).replace("release>17<", "release>21<"));
      Workstation.copy(
          Path.of("src/test/resources/projects/newer"), app.resolve("src/main/java/app/pages"));
    }
    assertThat(user.maven(app, jdk, "package").finish(0)).contains("Tests run: 1, Failures: 0");

    Path jar = app.resolve("target/" + name + ".jar");
    assertThat(entries(jar))
        .noneMatch(entry -> entry.matches("(dev/bose/(compiler|tools)|org/graalvm)/.*"));
    try (Command server = user.java(jdk, jar)) {
      Page page = open(server.url());
      count(page);
      assertThat(page.request().get(server.url() + "_bose/dev.js").status()).isEqualTo(404);
      if (hasPatterns) {
        page.navigate(server.url() + "tokens");
        page.click("#describe");
        assertThat(page.locator("output")).hasText("[nothing, plus, MINUS, owed, 2]");
      }
    }
  }

  @Test
  void anIncrementalBuildGivesTheBytesOfACleanOne() throws Exception {
    Path app = user.create(JDK, "rebuilt");
    Path jar = app.resolve("target/rebuilt.jar");
    user.maven(app, JDK, "package", "-Dmaven.test.skip").finish(0);
    byte[] clean = Files.readAllBytes(jar);

    Path index = app.resolve("src/main/java/app/pages/Index.java");
    String original = Files.readString(index);
    Path extra = Files.createDirectory(index.resolveSibling("extra")).resolve("Index.java");
    Files.writeString(
        extra, original.replace("app.pages;", "app.pages.extra;").replace("+ 1", "+ 2"));
    Path file = Files.writeString(app.resolve("src/main/resources/public/extra.txt"), "extra");
    user.maven(app, JDK, "package", "-Dmaven.test.skip").finish(0);
    assertThat(entries(jar)).contains("app/pages/extra/Index.class", "public/extra.txt");

    Files.delete(extra);
    Files.delete(file);
    user.maven(app, JDK, "package", "-Dmaven.test.skip").finish(0);
    assertThat(entries(jar)).noneMatch(entry -> entry.contains("/extra/"));
    assertThat(jar).hasBinaryContent(clean);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/sub/folder"})
  void theExportStaysInteractive(String folder) throws Exception {
    Path app = user.create(JDK, "exported" + folder.length());
    Path about = app.resolve("src/main/java/app/pages/about.md");
    Files.writeString(about, "\n[Start again](/)\n", StandardOpenOption.APPEND);
    user.maven(app, JDK, "bose:export", "-DBOSE_BASE_PATH=" + folder).finish(0);
    HttpServer files = fileServer(app.resolve("target/site"), folder + "/");
    try {
      Page page = chromium.newPage();
      List<String> failed = new ArrayList<>();
      page.onResponse(
          response -> failed.addAll(response.ok() ? List.of() : List.of(response.url())));
      page.navigate("http://127.0.0.1:" + files.getAddress().getPort() + folder + "/");
      count(page);
      page.click("text=About");
      assertThat(page).hasTitle("About");
      page.click("text=Start again");
      count(page);
      assertThat(page.locator("button")).hasCSS("background-color", "rgb(67, 56, 202)");
      assertThat(failed).isEmpty();
    } finally {
      files.stop(0);
    }
  }

  @Test
  void theDevServerFollowsEdits() throws Exception {
    Path app = user.create(JDK, "edited");
    Path index = app.resolve("src/main/java/app/pages/Index.java");
    String tall = Files.readString(index).replace("<h1>", "<h1 style=\"height: 3000px\">");
    Files.writeString(index, tall);
    try (Command server = user.maven(app, JDK, "bose:dev")) {
      Page page = open(server.url());
      count(page);
      page.evaluate("scrollTo(0, 700)");

      Files.writeString(index, tall.replace("+ 1", "+ nothing"));
      assertThat(page.locator("dialog")).containsText("count.get() + nothing");

      Files.writeString(index, tall.replace("+ 1", "+ 10").replace("Welcome", "Back"));
      assertThat(page.locator("h1")).hasText("Back to Bose");
      assertThat(page.locator("dialog")).hasCount(0);
      page.waitForFunction("scrollY === 700");
      page.click("button");
      assertThat(page.locator("#count")).hasText("10");

      Path main = app.resolve("src/main/java/app/Main.java");
      Files.writeString(main, Files.readString(main).replace("\"ok\"", "\"restarted\""));
      assertThat(page.locator("#count")).hasText("0");
      assertThat(page.request().get(page.url() + "health").text()).isEqualTo("restarted");
    }
  }

  @Test
  void anExistingBuildKeepsItsModulesRoutesAndProcessors() throws Exception {
    Path project = user.home.resolve("existing");
    Workstation.copy(Path.of("src/test/resources/projects/existing"), project);
    Path index = project.resolve("web/src/main/java/shop/pages/Index.java");
    Files.writeString(index, Files.readString(index).replaceAll("\r?\n", "\r\n"));
    String version = "-Dbose.version=" + Workstation.VERSION;
    user.maven(project, JDK, "package", version).finish(0);

    try (Command server = user.java(JDK, project.resolve("web/target/web.jar"))) {
      Page page = open(server.url());
      assertThat(page.locator("h1")).hasText("Tea");
      assertThat(page.locator("button")).hasCSS("color", "rgb(0, 128, 0)");
      count(page);
      assertThat(page.request().get(server.url() + "version").text()).isEqualTo("7.1");
    }
    try (Command server = user.maven(project, JDK, "compile", "bose:dev", version)) {
      Page page = open(server.url());
      assertThat(page.request().get(server.url() + "version").text()).isEqualTo("7.1");
      Files.writeString(index, Files.readString(index).replace("Tea", "Coffee"));
      assertThat(page.locator("h1")).hasText("Coffee");
      count(page);

      String live = "<div bose:if='count.get() > 0'>${Counter.button(count)}</div><h1>Live ";
      Files.writeString(index, Files.readString(index).replace("<h1>", live));
      assertThat(page.locator("h1")).hasText("Live Coffee");
      count(page);
      page.click("div button");
      assertThat(page.locator("#count")).hasText("2");
    }
  }

  private Page open(String url) {
    Page page = chromium.newPage();
    page.navigate(url);
    return page;
  }

  private static void count(Page page) {
    assertThat(page.locator("#count")).hasText("0");
    page.click("button");
    assertThat(page.locator("#count")).hasText("1");
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  /** A file server that knows nothing of Bose. */
  private static HttpServer fileServer(Path root, String prefix) throws IOException {
    Map<String, String> types =
        Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        prefix,
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          Path file = root.resolve(path.substring(prefix.length()));
          byte[] body =
              Files.readAllBytes(Files.isDirectory(file) ? file.resolve("index.html") : file);
          String type = types.getOrDefault(path.replaceFirst(".*\\.", ""), "text/html");
          exchange.getResponseHeaders().set("Content-Type", type);
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    return server;
  }
}
