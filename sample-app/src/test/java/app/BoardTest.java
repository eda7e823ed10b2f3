package app;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;

@EnumSource(Engine.class)
class BoardTest extends SampleInBrowsers {
  @Test
  void twoWindowsEditOneBoard() {
    open("/board");
    Page other = tabs.newPage();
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
