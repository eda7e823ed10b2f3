package dev.bose.acceptance.deployment;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A production build under a prefix, behind a real nginx. */
class ProxyTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  private final TestApp app = TestApp.production("deployed");
  @TempDir Path folder;

  @ParameterizedTest(name = "prefix stripped: {0}")
  @ValueSource(booleans = {false, true})
  void everyRequestHasThePrefixOnceAndKeepsToAStrictPolicy(boolean stripped) throws Exception {
    try (TestApp shop =
            app.serve(
                (plugin, config) ->
                    plugin.inMemoryStore().basePath("/shop").contentSecurityPolicy());
        var nginx = new Nginx(folder, shop.url(stripped ? "/" : ""))) {
      Page page = chromium.newPage();
      List<String> requests = new ArrayList<>();
      page.onRequest(request -> requests.add(request.url()));
      page.addInitScript(
          """
          self.violations = [];
          addEventListener('securitypolicyviolation', e => violations.push(e.effectiveDirective));""");

      var response = page.navigate(nginx.url("/shop/deep/board/?x=1"));
      assertThat(response.headerValue("Content-Security-Policy"))
          .contains("default-src 'self'")
          .doesNotContain("unsafe-inline", "unsafe-eval");
      assertThat(page.locator("#bar")).hasCSS("width", "10px");
      page.click("#vote");
      assertThat(page.locator("output")).hasText("1");
      assertThat(page.locator("#bar")).hasCSS("width", "20px");
      assertThat(page.locator("#own")).hasCSS("z-index", "2");
      assertThat(page.evaluate("violations")).isEqualTo(List.of());
      page.click("#leave");
      assertThat(page).hasURL(nginx.url("/shop/done"));

      assertThat(requests)
          .filteredOn(url -> !url.startsWith("data:") && !url.endsWith("/favicon.ico"))
          .allMatch(url -> url.startsWith(nginx.url("/shop/")) && !url.contains("/shop/shop"))
          .anyMatch(url -> url.endsWith(".js"))
          .anyMatch(url -> url.endsWith(".css"))
          .contains(nginx.url("/shop/dot.svg"));
    }
  }

  @Test
  void eventsArriveSinglyAndAStreamBacksOffFrom502sAndCatchesUp() throws Exception {
    var stream = new AtomicReference<EndPoint>();
    var down = new AtomicBoolean();
    try (TestApp shop =
            app.serve(
                (plugin, config) -> {
                  plugin.inMemoryStore().basePath("/shop");
                  config.routes.before(
                      context -> {
                        if ("live".equals(context.header("Bose"))) {
                          stream.set(connection(context));
                          if (down.get()) {
                            // nginx answers 502 for a server that hangs up without a word.
                            connection(context).close();
                            context.skipRemainingHandlers();
                          }
                        }
                      });
                });
        var nginx = new Nginx(folder, shop.url(""))) {
      Page page = chromium.newPage();
      List<Integer> statuses = new ArrayList<>();
      page.onResponse(
          response -> {
            if (isStream(response.request())) {
              statuses.add(response.status());
            }
          });
      page.addInitScript(
          """
          self.delays = [];
          const later = setTimeout;
          self.setTimeout = (task, delay) => (delays.push(delay), later(task, delay));""");
      page.navigate(nginx.url("/shop/deep/board"));
      page.waitForCondition(() -> statuses.contains(200));

      // Each event is far too small to fill one of nginx's buffers.
      for (String votes : List.of("1", "2", "3")) {
        shop.get("/shop/done?vote");
        assertThat(page.locator("output")).hasText(votes);
      }
      assertThat(statuses).containsExactly(200);

      down.set(true);
      stream.get().close();
      page.waitForCondition(() -> statuses.size() >= 3);
      shop.get("/shop/done?vote");
      assertThat(page.locator("output")).hasText("3");
      down.set(false);
      assertThat(page.locator("output")).hasText("4");
      assertThat(statuses).startsWith(200, 502, 502).endsWith(200);

      // Longer timers watch for a silent connection.
      List<?> waits = (List<?>) page.evaluate("delays.filter(ms => ms > 0 && ms <= 30000)");
      assertThat(waits.stream().map(millis -> ((Number) millis).doubleValue()).toList())
          .hasSizeGreaterThanOrEqualTo(3)
          .doesNotHaveDuplicates()
          .isSorted();
    }
  }

  private static boolean isStream(Request request) {
    return "live".equals(request.headers().get("bose"));
  }

  private static EndPoint connection(Context context) {
    return ServletContextRequest.getServletContextRequest(context.req())
        .getConnectionMetaData()
        .getConnection()
        .getEndPoint();
  }
}
