package dev.bose.acceptance.bindings;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TableTest {
  @RegisterExtension final Chromium chromium = new Chromium();

  @Test
  void theFirstRowHasCellsWhetherOrNotTheBodyIsWritten() {
    Page page = chromium.open(TestApp.production("deployed"), "/lines");
    page.click("button");
    assertThat(page.locator("#written > tbody > tr > td")).hasText(new String[] {"Tea", "1"});
    assertThat(page.locator("#implied > tbody > tr > td")).hasText(new String[] {"Tea", "1"});
  }
}
