package dev.bose.acceptance.events;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes and round trips of production builds. */
class BudgetTest {
  private static final int COUNTER_BUDGET = 1859;
  private static final int ROWS_BUDGET = 4479;
  private static final int TODOS_BUDGET = 9 * 1024;
  private static final int TODOS_LOADER_BUDGET = 2250;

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

  private static int brotli(String text) throws IOException {
    Brotli4jLoader.ensureAvailability();
    return Encoder.compress(text.getBytes(UTF_8), new Encoder.Parameters().setQuality(11)).length;
  }

  private static int brotli(TestApp app, List<String> paths) throws IOException {
    var sizes = new ArrayList<Integer>();
    for (String path : paths) {
      sizes.add(brotli(app.get(path).body()));
    }
    int total = sizes.stream().mapToInt(Integer::intValue).sum();
    System.out.println(total + " bytes of brotli: " + paths + " " + sizes);
    return total;
  }

  /** An app of some of a module's own sources. */
  private static TestApp appOf(String module, String... files) throws IOException {
    var sources = new HashMap<String, String>();
    for (String file : files) {
      sources.put(file, Files.readString(Path.of("..", module, "src/main/java", file)));
    }
    return TestApp.production(sources);
  }

  @Test
  void aThousandRowsWithTheirOwnStateFitTheBudget() throws IOException {
    String page = appOf("benchmarks", "bench/pages/Rows.java").get("/rows").body();

    assertThat(Jsoup.parse(page).select("tr button")).hasSize(1000);
    assertThat(brotli(page)).isLessThan(ROWS_BUDGET);
  }

  @Test
  void aWholeSessionOfTodosFitsTheBudget() throws IOException {
    TestApp app =
        appOf(
            "sample-app",
            "app/pages/Todos.java",
            "app/todos/Filter.java",
            "app/todos/Todo.java",
            "app/todos/TodoItem.java",
            "app/todos/TodoList.java",
            "app/todos/TodoStyles.java");
    Page page = chromium.newPage();
    List<String> paths = record(page);

    page.navigate(app.url("/todos"));
    for (String title : List.of("one", "two", "three")) {
      page.fill(".new-todo", title);
      page.press(".new-todo", "Enter");
      assertThat(page.locator(".todo-list li").last()).hasText(title);
    }
    page.dblclick("label:text('one')");
    page.fill(".editing .edit", "first");
    page.press(".editing .edit", "Enter");
    page.click("[aria-label='Delete two']");
    page.check(".toggle-all");
    page.uncheck("[aria-label='Done: first']");
    page.click(".clear-completed");
    page.click("a:text('Active')");
    assertThat(page.locator(".selected")).hasText("Active");
    assertThat(page.locator(".todo-list label")).hasText("first");

    int loader = brotli(page.locator("script").textContent());
    System.out.println(loader + " bytes of brotli in the loader");
    assertThat(loader).isLessThan(TODOS_LOADER_BUDGET);
    assertThat(brotli(app, paths.stream().filter(path -> path.endsWith(".js")).toList()))
        .isLessThan(TODOS_BUDGET);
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

    int total = brotli(app, paths);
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
