package dev.bose.acceptance.bindings;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class IndeterminateTest {
  private static final TestApp APP = TestApp.of("rerun");

  @RegisterExtension final Chromium chromium = new Chromium();

  @Test
  void aBoxStartsInItsThirdStateAndFollowsItsSignal() {
    Page page = chromium.open(APP, "/boxes");
    assertThat(page.locator("#all:indeterminate, #rerun:indeterminate")).hasCount(2);

    page.click("#all");
    assertThat(page.locator("#second")).isChecked();
    assertThat(page.locator(":indeterminate")).hasCount(0);

    page.click("#second");
    assertThat(page.locator("#all:indeterminate, #rerun:indeterminate")).hasCount(2);
  }

  @Test
  void aBoxThatTheBrowserMakesHasItToo() {
    Page page = chromium.open(APP, "/boxes");
    page.click("#first");
    assertThat(page.locator("#made:indeterminate")).hasCount(1);
    assertThat(page.locator(":indeterminate")).hasCount(1);
  }
}
