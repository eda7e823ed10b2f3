package dev.bose.acceptance.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.TimeoutError;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import dev.bose.testkit.TestPage;
import dev.bose.testkit.TestSite;
import java.net.URI;
import java.time.Duration;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Clicks every button of other tests' fixtures, in the kit and in Chromium. A runtime that starts
 * to use more of the DOM than the kit has fails here.
 */
class SweepTest {
  @RegisterExtension final Chromium chromium = new Chromium();

  @ParameterizedTest
  @CsvSource({
    "actions, /lazy",
    "actions, /table",
    "bindings, /guarded",
    "bindings, /inputs",
    "bindings, /stored",
    "state, /values",
    "language, /"
  })
  void bothShowTheSameAfterEachClick(String folder, String path) {
    TestApp app = TestApp.of(folder);
    try (TestSite site = TestSite.at(URI.create(app.url("/")))) {
      TestPage kit = site.open(path);
      Page real = chromium.open(app, path);
      String first = kit.text("body");
      boolean changed = false;
      for (int i = 0; i < kit.count("button") && i < 20; i++) {
        var button = Jsoup.parse(kit.html()).select("button").get(i);
        String selector = button.cssSelector();
        if (button.closest("[hidden], [disabled], dialog") == null && kit.count(selector) == 1) {
          String text = kit.click(selector).advance(Duration.ofMillis(500)).text("body");
          real.locator("button").nth(i).click();
          assertShows(real, text, selector);
          changed |= !text.equals(first);
        }
      }
      assertThat(changed).as("some click changed the page").isTrue();
    }
  }

  private static void assertShows(Page real, String text, String after) {
    try {
      real.waitForCondition(
          () -> shown(real).equals(text), new Page.WaitForConditionOptions().setTimeout(4000));
    } catch (TimeoutError e) {
      assertThat(text).as("the kit after %s", after).isEqualTo(shown(real));
    }
  }

  private static String shown(Page real) {
    return Jsoup.parse(real.content()).body().text();
  }
}
