package dev.bose.acceptance.bindings;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RefilledFieldsTest {
  @RegisterExtension final Chromium chromium = new Chromium();

  @Test
  void signalsFollowTheFieldsOfAnOrdinaryPostThatFailed() {
    Page page = chromium.open(TestApp.of("refilled"), "/");
    page.fill("[name=count]", "7");
    page.uncheck("[name=gift]");

    page.evaluate("document.forms[0].submit()");

    assertThat(page.locator("output")).hasText("Fewer than 7 are left");
    assertThat(page.locator("p")).hasText("35 false");
  }
}
