package bench.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A headless browser whose pages have the functions of timing.js. */
final class Chromium implements AutoCloseable {
  private final Playwright playwright =
      Playwright.create(
          new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
  private final Browser browser =
      playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(executable()));

  private static Path executable() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, "chromium"))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("There is no chromium on the PATH."));
  }

  Page newPage() {
    Page page = browser.newPage();
    page.addInitScript(Path.of("src/main/resources/bench/timing.js"));
    return page;
  }

  /** A loaded page that is isolated from other origins, which makes its clock finer. */
  Page openForTiming(String url) {
    Page page = newPage();
    page.route(
        url::equals,
        route -> {
          var response = route.fetch();
          var headers = new HashMap<>(response.headers());
          headers.put("cross-origin-opener-policy", "same-origin");
          headers.put("cross-origin-embedder-policy", "require-corp");
          route.fulfill(new Route.FulfillOptions().setResponse(response).setHeaders(headers));
        });
    page.route(
        "**/keyed.css",
        route ->
            route.fulfill(
                new Route.FulfillOptions()
                    .setPath(Path.of("src/main/resources/public/keyed.css"))));
    page.navigate(url);
    return page;
  }

  @Override
  public void close() {
    playwright.close();
  }
}
