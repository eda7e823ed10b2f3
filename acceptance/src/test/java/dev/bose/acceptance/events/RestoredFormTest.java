package dev.bose.acceptance.events;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Forms that the browser fills in or brings back. */
class RestoredFormTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  private final TestApp app = TestApp.production("deployed");

  @Test
  void whatIsAutofilledReachesTheSignalsAndTheServer() {
    Page page = chromium.open(app, "/order");
    // Autofill sets the value and fires these two, with no key and no focus.
    page.evaluate(
        """
        const field = document.forms[0].city;
        field.value = 'Oslo';
        for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, {bubbles: true}));""");
    assertSends(page, "Oslo false");
  }

  @Test
  void whatIsRestoredOnBackReachesTheSignalsAndTheServer() {
    Page page = chromium.open(app, "/order");
    page.fill("[name=city]", "Oslo");
    page.check("[name=gift]");
    // An unload listener keeps the page out of the back/forward cache, so it is loaded again.
    page.evaluate("addEventListener('unload', () => {})");
    page.navigate(app.url("/done"));
    page.goBack();
    assertSends(page, "Oslo true");
  }

  private static void assertSends(Page page, String values) {
    assertThat(page.locator("#signals")).hasText(values);
    page.click("#send");
    assertThat(page.locator("#sent")).hasText(values);
  }

  @Test
  void aFormThatRedirectedWorksAgainAfterTheBackForwardCache() {
    Page page = chromium.open(app, "/order");
    // Playwright loses sight of a restored page, so the page submits for itself.
    page.evaluate(
        """
        addEventListener('pageshow', event => event.persisted && setInterval(() => {
          if (pay.disabled || paying.ariaBusy) return;
          paying.note.value = 'again';
          pay.click();
        }, 50))""");
    page.click("#pay");
    assertThat(page).hasURL(app.url("/done?first"));
    page.evaluate("history.back()");
    assertThat(page).hasURL(app.url("/done?again"));
  }
}
