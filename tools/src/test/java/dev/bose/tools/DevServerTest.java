package dev.bose.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits that one run of the app's main method lives through. */
class DevServerTest {
  private static App app;
  private static RunningDevServer server;
  private static String started;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    app = new App(folder);
    app.textPage("Index", "home");
    app.write("src/main/resources/public/old.txt", "old");
    server = new RunningDevServer(app);
    started = server.await("/started", 200).body();
  }

  @AfterEach
  void mainRanOnce() throws Exception {
    assertThat(server.await("/started", 200).body()).isEqualTo(started);
  }

  @AfterAll
  static void stop() throws Exception {
    server.stop();
  }

  @Test
  void printsItsAddressAndRoutes() {
    assertThat(app.console).anyMatch(text -> text.contains(server.origin() + "/\n  /\n"));
  }

  @Test
  void pagesComeAndGo() throws Exception {
    app.write("src/main/java/app/pages/news/first.md", "# Fresh");
    server.await("/news/first", "Fresh");
    Path news = app.directory.resolve("src/main/java/app/pages/news");
    Files.move(news.resolve("first.md"), news.resolve("second.md"));
    server.await("/news/second", "Fresh");
    server.await("/news/first", 404);
    Files.delete(news.resolve("second.md"));
    server.await("/news/second", 404);
  }

  @Test
  void servesNewPublicFiles() throws Exception {
    app.write("src/main/resources/public/deep/new.txt", "new");
    assertThat(server.await("/deep/new.txt", 200).body()).isEqualTo("new");
  }

  @Test
  void leavesOtherClassesAndTheirStaticFieldsAlone() throws Exception {
    app.page(
        "Hits", "static int n; public static Html page() { return html(\"<p>hit ${++n}</p>\"); }");
    app.textPage("other/Page", "one");
    server.await("/other/page", "one");
    assertThat(server.await("/hits", 200).body()).contains("hit 1");
    Path compiled = app.directory.resolve("target/bose/dev/classes/app/pages/Hits.class");
    FileTime before = Files.getLastModifiedTime(compiled);

    app.textPage("other/Page", "two");
    server.await("/other/page", "two");
    assertThat(server.await("/hits", 200).body()).contains("hit 2");
    assertThat(Files.getLastModifiedTime(compiled)).isEqualTo(before);
  }

  @Test
  void aChangedConstantReachesItsUsers() throws Exception {
    String limits = "package app; public class Limits { public static final int MAX = %d; }";
    app.write("src/main/java/app/Limits.java", limits.formatted(3));
    app.textPage("Limit", "max ${app.Limits.MAX}");
    server.await("/limit", "max 3");
    app.write("src/main/java/app/Limits.java", limits.formatted(4));
    server.await("/limit", "max 4");
  }

  @Test
  void sessionsFollowTheirClasses() throws Exception {
    String page =
        """
        enum Size { SMALL }
        record Item(String name, Size size%s) {}
        static class Basket { final List<Item> items = new ArrayList<>(); Basket self = this; }
        static Html page(Context context) {
          if (context.sessionAttribute("basket") == null) {
            context.sessionAttribute("basket", new Basket());
          }
          Basket basket = context.sessionAttribute("basket");
          basket.self.items.add(new Item("%s", Size.SMALL%s));
          String names = "";
          for (Item item : basket.items) {
            names += item.size() == Size.SMALL ? item.name() : "?";
          }
          return html("<p>${names}.</p>");
        }
        """;
    app.page("shop/Cart", page.formatted("", "a", ""));
    assertThat(server.await("/shop/cart", 200).body()).contains(">a.<");
    app.page("shop/Cart", page.formatted("", "b", ""));
    assertThat(server.await("/shop/cart", "b.<").body()).containsPattern(">a+b\\.<");

    app.page("shop/Cart", page.formatted(", int count", "c", ", 1"));
    assertThat(server.await("/shop/cart", "c.<").body()).contains(">c.<");
    assertThat(app.console).noneMatch(line -> line.contains("ClassCastException"));
  }

  @Test
  void aCompileErrorShowsUntilItIsFixed() throws Exception {
    app.textPage("Broken", "${nowhere}");
    assertThat(server.await("/", 500).body())
        .contains("Broken.java:5:", "5 | static Html page()", "&lt;p>${nowhere}");
    assertThat(app.console).anyMatch(text -> text.contains("Broken.java:5:"));
    app.textPage("Broken", "mended");
    server.await("/broken", "mended");
  }

  @Test
  void anExceptionShowsItsSourceLine() throws Exception {
    app.page("Throws", "static Html page() {\n throw new IllegalStateException(\"<no>\");\n}");
    assertThat(server.await("/throws", 500).body())
        .contains("Throws.java:6", "6 |  throw new", "IllegalStateException: &lt;no>");
    assertThat(server.await("/", 200).body()).doesNotContain("bose-error");
  }

  @Test
  void onlyAPageThatItServedHearsOfErrors() throws Exception {
    app.textPage("Secret", "${hidden}");
    String page = server.await("/", 500).body();
    assertThat(answerTo(page.replaceFirst("(?s).*data-version=\"([^\"]+).*", "$1")))
        .contains("${hidden}");
    assertThat(answerTo("guess")).isEmpty();
    app.textPage("Secret", "mended");
    server.await("/secret", "mended");
  }

  private static String answerTo(String version) throws Exception {
    CompletableFuture<String> answer = new CompletableFuture<>();
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          @Override
          public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
            answer.complete(text.toString());
            return null;
          }
        };
    URI address = URI.create(server.origin().replace("http", "ws") + "/_bose/dev.js");
    WebSocket socket =
        HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, listener).join();
    try {
      socket.sendText(version, true).join();
      return answer.get(1, TimeUnit.MINUTES);
    } finally {
      socket.abort();
    }
  }
}
