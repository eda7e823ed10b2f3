package dev.bose.acceptance.bindings;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Boundaries, named signals, and markup that reaches the browser as state. */
class MarkupTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  private final TestApp app = TestApp.of("bindings");

  @Test
  void aBoundaryShowsItsFallbackWhenABindingInsideFails() {
    Page page = chromium.open(app, "/guarded");
    page.click("#show");
    page.click("#less");
    assertThat(page.locator("b")).hasText(new String[] {"12", "12", "12"});

    page.click("#less");

    assertThat(page.locator("i")).hasText(new String[] {"failed", "failed", "failed"});
    assertThat(page.locator("b")).hasCount(0);
    assertThat(page.locator("h2")).hasText("0");
    assertThat(chromium.takeErrors()).hasSize(3).allMatch(error -> error.contains("by zero"));
  }

  @Test
  void capturedMarkupIsUpToDateAndAliveWhenInserted() {
    Page page = chromium.open(app, "/guarded");
    page.click("#add");

    page.click("#show");

    assertThat(page.locator("mark")).hasText("cart 8");
    assertThat(page.locator("u")).hasText("8 0");
    page.click("mark");
    assertThat(page.locator("mark")).hasText("cart 0");
    assertThat(page.locator("u")).hasText("0 0");
    assertThat(page.locator("#add")).hasText("0");
  }

  @Test
  void childrenStayAsTheyAreWhenTheirComponentRunsAgain() {
    Page page = chromium.open(app, "/guarded");
    page.fill("input", "typed");
    page.click("#add");

    page.click("#less");

    assertThat(page.locator("h2")).hasText("1");
    assertThat(page.locator("input")).hasValue("typed");
    page.click("#add");
    assertThat(page.locator("#add")).hasText("9");
  }
}
