package app;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

class BoardTest extends SampleInChromium {
  @Test
  void twoWindowsEditOneBoard() {
    open("/board");
    Page other = chromium.newPage();
    other.navigate(page.url());

    field("Your idea").fill("<b>Tea</b>");
    button("Suggest").click();
    assertThat(other.locator("ol span")).hasText(new String[] {"Dark mode", "<b>Tea</b>"});
    assertThat(field("Your idea")).hasValue("");

    other.getByLabel("0 votes for <b>Tea</b>").click();
    assertThat(page.locator("ol li")).hasText(new String[] {"▲ 1 <b>Tea</b>", "▲ 0 Dark mode"});

    field("Your idea").fill("dark MODE");
    button("Suggest").click();
    assertThat(page.locator("[role=alert]")).hasText("That idea is on the board already.");
    assertAccessible();
  }
}
