package dev.bose.acceptance.bindings;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What lies inside a component keeps its state when the component is handed a new value. */
class RerunTest {
  private static final TestApp APP = TestApp.of("rerun");

  @RegisterExtension final Chromium chromium = new Chromium();

  private static void assertButtons(Page page, String part, String... texts) {
    assertThat(page.locator(part + " button")).hasText(texts);
  }

  @Test
  void theRowsOfALoopOverAPropFollowTheirKeys() {
    Page page = chromium.open(APP, "/");
    page.click("#keyed button >> nth=1");
    page.fill("#keyed input >> nth=0", "typed");

    page.dispatchEvent("#rotate", "click");
    assertButtons(page, "#keyed", "b -->:1", "c:0", "a:0");
    assertThat(page.locator("#keyed input").last()).hasValue("typed");
    assertThat(page.locator("#keyed input").last()).isFocused();

    page.click("#keyed button >> nth=1");
    page.click("#drop");
    assertButtons(page, "#keyed", "c:1", "a:0");
    page.click("#add");
    assertButtons(page, "#keyed", "new:0", "c:1");
  }

  @Test
  void nestedRowsFollowBothKeys() {
    Page page = chromium.open(APP, "/");
    page.click("text=LEFTc");
    page.click("#drop");
    assertButtons(page, "#sides", "RIGHTb -->:0", "RIGHTc:0", "LEFTb -->:0", "LEFTc:1");
  }

  @Test
  void theServersArmsAndRowsKeepTheirSignals() {
    Page page = chromium.open(APP, "/");
    page.click("text=arm a");
    page.dblclick("#ranges button >> nth=2");
    page.click("#rotate");
    assertButtons(page, "#ranges", "arm b -->:1", "row b -->:0", "row b -->:2", "last b -->:0");
  }

  @Test
  void oneCallOfAComponentNeverGetsTheSignalsOfAnother() {
    Page page = chromium.open(APP, "/");
    page.click("text=three:0");
    page.click("text=first:0");
    page.dblclick("text=second:0");
    page.click("#drop");
    assertButtons(page, "#either", "fewer:0");
    assertButtons(page, "#optional", "second:2");
  }

  @Test
  void fieldsShowTheNewValueUnlessTheyAreThePersonsOwn() {
    Page page = chromium.open(APP, "/");
    page.fill("textarea", "typed");
    page.click("#free");
    page.click("#done");
    assertThat(page.locator("textarea")).hasValue("b -->");
    assertThat(page.locator("#done")).not().isChecked();
    assertThat(page.locator("#free")).isChecked();
  }

  @Test
  void aBoundaryKeepsItsSignalsApartFromThoseAfterIt() {
    Page page = chromium.open(APP, "/");
    page.click("#guarded button >> nth=0");
    page.click("#rotate");
    assertButtons(page, "#guarded", "b -->:1", "after:0");
  }
}
