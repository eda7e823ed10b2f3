package app;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.AriaRole;
import dev.bose.acceptance.Chromium;
import io.javalin.Javalin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Serves the sample app as the build made it, and gives each test a fresh page. */
abstract class SampleInChromium {
  private static Javalin app;

  @RegisterExtension final Chromium chromium = new Chromium();

  /** The script files that {@link #page} has asked for. */
  final List<String> scripts = new ArrayList<>();

  Page page;

  @BeforeAll
  static void start(@TempDir Path data) {
    System.setProperty("BOSE_DATA_DIR", data.toString());
    app = Main.create().start("127.0.0.1", 0);
  }

  @AfterAll
  static void stop() {
    app.stop();
  }

  @BeforeEach
  void newPage() {
    useJavaScript(true);
  }

  void useJavaScript(boolean enabled) {
    page =
        chromium
            .newContext(new Browser.NewContextOptions().setJavaScriptEnabled(enabled))
            .newPage();
    page.onRequest(
        request -> {
          if (request.resourceType().equals("script")) {
            scripts.add(request.url());
          }
        });
  }

  Response open(String path) {
    return page.navigate("http://127.0.0.1:" + app.port() + path);
  }

  Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  void assertAccessible() {
    assertThat(new AxeBuilder(page).analyze().getViolations())
        .extracting(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
        .isEmpty();
  }
}
