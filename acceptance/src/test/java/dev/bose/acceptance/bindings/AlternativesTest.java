package dev.bose.acceptance.bindings;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Markup that takes the place of other markup gets none of its state. */
class AlternativesTest {
  private static final TestApp APP = TestApp.of("rerun");

  @RegisterExtension final Chromium chromium = new Chromium();

  @Test
  void anotherComponentHasItsOwnLifeCycle() {
    Page page = chromium.open(APP, "/tabs");
    assertThat(page.locator("#log")).hasText("+clock");

    page.click("#next");
    assertThat(page.locator("#views div")).hasText("clock 1");
    assertThat(page.locator("#log")).hasText("+clock");

    page.click("#next");
    assertThat(page.locator("#log")).containsText("-clock");
    assertThat(page.locator("#log")).containsText("+chart");
  }

  @Test
  void whatThePersonDidStaysWithItsComponent() {
    Page page = chromium.open(APP, "/tabs");
    page.fill("#views input", "typed");
    page.click("summary");

    page.click("#next");
    assertThat(page.locator("#views div")).hasText("clock 1");
    assertThat(page.locator("#views input")).hasValue("typed");
    assertThat(page.locator("details[open]")).hasCount(1);

    page.click("#next");
    assertThat(page.locator("#views input")).hasValue("");
    assertThat(page.locator("details[open]")).hasCount(0);
  }

  @Test
  void anotherCallOfOneComponentStartsAfresh() {
    Page page = chromium.open(APP, "/tabs");
    assertThat(page.locator("#feeds b")).hasText("news0 at 0");
    page.click("#feeds button");

    page.click("#next");
    assertThat(page.locator("#feeds b")).hasText("news0 at 1");
    assertThat(page.locator("#feeds button")).hasText("likes:1");

    page.click("#next");
    assertThat(page.locator("#feeds b")).hasText("sport0 at 0");
    assertThat(page.locator("#feeds button")).hasText("likes:0");
  }

  @Test
  void anArmThatComesAndGoesLeavesItsNeighbourTheFocus() {
    Page page = chromium.open(APP, "/tabs");
    page.locator("#checked input").pressSequentially("ab");
    assertThat(page.locator("#checked")).hasText("Wrong");

    page.keyboard().type("c");
    assertThat(page.locator("#checked")).hasText("");
    assertThat(page.locator("#checked input")).isFocused();
  }

  @Test
  void aHoleOrALoopThatGrowsLeavesWhatFollowsItTheFocus() {
    Page page = chromium.open(APP, "/tabs");
    page.focus("#growing input");
    for (String shown : new String[] {"*", "Short **", "***"}) {
      page.keyboard().type("a");
      assertThat(page.locator("#growing")).hasText(shown);
      assertThat(page.locator("#growing input")).isFocused();
    }
  }

  @Test
  void capturedMarkupThatDiffersOnlyInItsRowsIsReplaced() {
    Page page = chromium.open(APP, "/tabs");
    page.dispatchEvent("#picker button", "click");
    assertThat(page.locator("#picker li")).hasText(new String[] {"1", "2"});
  }

  @Test
  void aSliderGetsItsLimitsBeforeItsValue() {
    Page page = chromium.open(APP, "/tabs");
    page.click("#next");
    assertThat(page.locator("#slider input")).hasValue("100");
  }
}
