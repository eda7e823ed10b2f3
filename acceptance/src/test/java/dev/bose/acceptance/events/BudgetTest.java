package dev.bose.acceptance.events;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes and round trips of production builds. */
class BudgetTest {
  private static final int COUNTER_BUDGET = 1859;

  @RegisterExtension final Chromium chromium = new Chromium();

  /** The paths that the page asks for from now on. */
  private static List<String> record(Page page) {
    var paths = new ArrayList<String>();
    page.onRequest(
        request -> {
          if (!request.url().endsWith("favicon.ico")) {
            paths.add(URI.create(request.url()).getPath());
          }
        });
    return paths;
  }

  @ParameterizedTest(name = "in the app {0}")
  @ValueSource(strings = {"counter", "events"})
  void theCounterWithAllItsScriptFitsTheBudget(String folder) throws IOException {
    TestApp app = TestApp.production(folder);
    Page page = chromium.newPage();
    List<String> paths = record(page);

    page.navigate(app.url("/"));
    assertThat(paths).containsExactly("/");
    page.click("button");
    assertThat(page.locator("span")).hasText("1");
    page.click("button");
    assertThat(page.locator("span")).hasText("2");

    Brotli4jLoader.ensureAvailability();
    var sizes = new ArrayList<Integer>();
    for (String path : paths) {
      byte[] body = app.send(app.request(path), HttpResponse.BodyHandlers.ofByteArray()).body();
      sizes.add(Encoder.compress(body, new Encoder.Parameters().setQuality(11)).length);
    }
    int total = sizes.stream().mapToInt(Integer::intValue).sum();
    System.out.println("The counter in " + folder + ": " + total + " bytes of brotli, " + sizes);
    assertThat(paths).hasSize(3).doesNotHaveDuplicates();
    assertThat(total).isLessThan(COUNTER_BUDGET);
  }

  @Test
  void aColdClickTakesOneRoundTrip() {
    Page page = chromium.open(TestApp.production("events"), "/stall");
    List<String> paths = record(page);
    var scripts = new HeldRequests(page, "/_bose/");

    page.dispatchEvent("button", "click");
    // The chunk is asked for last, and nothing has been answered yet.
    page.waitForCondition(() -> paths.stream().anyMatch(path -> path.contains("chunk_")));
    page.evaluate("fetch('/still').then(response => response.text())");
    List<String> firstWave = List.copyOf(paths);
    scripts.release();

    assertThat(page.locator("#double")).hasText("Twice: 2");
    assertThat(paths).isEqualTo(firstWave);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hover", "focus"})
  void aClickAfterIntentNeedsNoNetwork(String intent) {
    Page page = chromium.open(TestApp.production("counter"), "/");

    if (intent.equals("hover")) {
      page.hover("button");
    } else {
      page.focus("button");
    }
    page.waitForFunction(
        "performance.getEntriesByType('resource').filter(e => /_bose/.test(e.name)).length === 2");
    page.context().setOffline(true);
    page.click("button");

    assertThat(page.locator("span")).hasText("1");
  }
}
