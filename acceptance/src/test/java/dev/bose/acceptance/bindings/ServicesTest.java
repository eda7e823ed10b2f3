package dev.bose.acceptance.bindings;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** {@code Browser}, refs and the author's own JavaScript. */
class ServicesTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  private final TestApp app = TestApp.of("bindings");

  private static void expectOutput(Page page, String button, String output) {
    page.click(button);
    assertThat(page.locator("output")).hasText(output);
  }

  @Test
  void aRefFindsTheServersElementAndOneThatHasJustAppeared() {
    Page page = chromium.open(app, "/services");

    expectOutput(page, "#measure", "120.0");
    page.click("#edit");

    assertThat(page.locator("input")).isFocused();
    assertThat(page.evaluate("getSelection().toString()")).isEqualTo("ex");
  }

  @Test
  void valuesAndCallbacksCrossIntoAModule() {
    Page page = chromium.open(app, "/services");

    expectOutput(page, "#call", "size 3");
    assertThat(page.locator("#box")).hasText("{\"name\":\"a\",\"x\":1.5,\"ids\":[2]}");
    expectOutput(page, "#missing", "/chart.js exports no function erase");
  }

  @Test
  void timersEventsAndTheClipboard() {
    Page page = chromium.open(app, "/services");
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));

    expectOutput(page, "#timers", "frame");
    expectOutput(page, "#emit", "p");
    expectOutput(page, "#copy", "copied");
  }

  @Test
  void navigationRefusesScripts() {
    Page page = chromium.open(app, "/services?q=%26");

    page.click("#script");
    expectOutput(page, "#hash", "/services&#/done");
    assertThat(chromium.takeErrors()).singleElement().asString().contains("runs a script");
    page.click("#go");

    assertThat(page).hasURL(app.url("/stored"));
  }

  @Test
  void onTheServerTheErrorSaysWhatToDo() {
    org.assertj.core.api.Assertions.assertThatIllegalStateException()
        .isThrownBy(dev.bose.Browser::hash)
        .withMessageContaining("Browser.hash(...) ran on the server");
  }
}
