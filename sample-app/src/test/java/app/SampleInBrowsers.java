package app;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.AriaRole;
import dev.bose.acceptance.Engine;
import dev.bose.acceptance.Tabs;
import io.javalin.Javalin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;

/**
 * Serves the sample app as the build made it, and gives each test a fresh page in each browser that
 * its class names.
 */
@ParameterizedClass(name = "in {0}")
abstract class SampleInBrowsers {
  private static Javalin app;

  @Parameter Engine engine;

  /** The script files that {@link #page} has asked for. */
  final List<String> scripts = new ArrayList<>();

  Tabs tabs;
  Page page;

  @BeforeParameterizedClassInvocation(injectArguments = false)
  static void start(@TempDir Path data) {
    System.setProperty("BOSE_DATA_DIR", data.toString());
    app = Main.create().start("127.0.0.1", 0);
  }

  @AfterParameterizedClassInvocation(injectArguments = false)
  static void stop() {
    app.stop();
  }

  @BeforeEach
  void newPage() {
    tabs = new Tabs(engine);
    page =
        tabs.newContext(new Browser.NewContextOptions().setJavaScriptEnabled(javaScript()))
            .newPage();
    page.onRequest(
        request -> {
          if (request.resourceType().equals("script")) {
            scripts.add(request.url());
          }
        });
  }

  @AfterEach
  void closePages() {
    tabs.closeAll();
  }

  boolean javaScript() {
    return true;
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
    // axe is slow, and judges the markup rather than the browser.
    if (engine != Engine.CHROMIUM) {
      return;
    }
    assertThat(new AxeBuilder(page).analyze().getViolations())
        .extracting(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
        .isEmpty();
  }
}
