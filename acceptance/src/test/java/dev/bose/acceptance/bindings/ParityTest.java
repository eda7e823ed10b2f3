package dev.bose.acceptance.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The server and the browser each have a signal graph and escaping of their own, which agree. */
class ParityTest {
  @RegisterExtension final Chromium chromium = new Chromium();

  private Page bothSides() {
    Page page = chromium.open(TestApp.of("bindings"), "/parity");
    page.click("button");
    page.waitForSelector("#browser");
    return page;
  }

  @Test
  void theSameComputedSignalsRunAndGiveTheSameValues() {
    Page page = bothSides();

    assertThat(page.textContent("#browser p"))
        .hasSizeGreaterThan(300)
        .isEqualTo(page.textContent("#server p"));
  }

  @Test
  void theSameUrlsAndStylesAreDisarmed() {
    Page page = bothSides();
    String describe = "all => all.map(a => [a.getAttribute('href'), a.style.cssText, a.text])";

    Object shown = page.locator("#browser a").evaluateAll(describe);

    assertThat(shown).isEqualTo(page.locator("#server a").evaluateAll(describe));
    assertThat(page.locator("#browser a[href='about:invalid#blocked']").count()).isEqualTo(5);
  }
}
