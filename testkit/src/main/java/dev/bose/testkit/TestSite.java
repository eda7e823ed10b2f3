package dev.bose.testkit;

import dev.bose.server.BosePlugin;
import dev.bose.testkit.internal.Http;
import dev.bose.testkit.internal.Tab;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An app under test, and one visitor's cookies and local storage.
 *
 * <pre>{@code
 * try (var site = TestSite.start()) {
 *   var page = site.open("/").click("button");
 *   assertEquals("1", page.text("#count"));
 * }
 * }</pre>
 */
public final class TestSite implements AutoCloseable {
  private final @Nullable Javalin server;
  private final URI address;
  private final Http http;
  private final Map<String, String> localStorage = new HashMap<>();
  private final List<Tab> tabs = new ArrayList<>();
  private final List<TestSite> visitors = new ArrayList<>();

  private TestSite(@Nullable Javalin server, URI address) {
    this.server = server;
    this.address = address;
    this.http = new Http(address);
  }

  /** Serves the pages on the class path, on a free loopback port and with an empty store. */
  public static TestSite start() {
    return start(config -> config.registerPlugin(new BosePlugin().inMemoryStore()));
  }

  /** Serves an app with its own set-up, which must register a {@link BosePlugin}. */
  public static TestSite start(Consumer<JavalinConfig> setUp) {
    Javalin server =
        Javalin.create(
                config -> {
                  config.startup.showJavalinBanner = false;
                  setUp.accept(config);
                })
            .start("127.0.0.1", 0);
    return new TestSite(server, URI.create("http://127.0.0.1:" + server.port()));
  }

  /** Visits a server that is already running, and leaves it running. */
  public static TestSite at(URI address) {
    return new TestSite(null, address);
  }

  /** The same app for a visitor with other cookies and storage, who leaves when this one does. */
  public TestSite newVisitor() {
    TestSite visitor = new TestSite(null, address);
    visitors.add(visitor);
    return visitor;
  }

  /** Loads a path, such as {@code /todos?filter=done}, in a new tab. Redirects are followed. */
  public TestPage open(String path) {
    Tab tab = new Tab(http, localStorage);
    tabs.add(tab);
    tab.open(address.resolve(path));
    return new TestPage(tab);
  }

  /** Closes the pages, and stops the server if this site started it. */
  @Override
  public void close() {
    visitors.forEach(TestSite::close);
    tabs.forEach(Tab::close);
    if (server != null) {
      server.stop();
    }
  }
}
