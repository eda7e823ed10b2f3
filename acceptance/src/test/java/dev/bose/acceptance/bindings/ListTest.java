package dev.bose.acceptance.bindings;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keyed rows: what they keep, and how little changes. */
class ListTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  private final TestApp app = TestApp.of("bindings");

  /** Five rows, rendered by the server or by the browser. */
  private Page fiveRows(boolean server) {
    Page page = chromium.open(app, server ? "/rows?rows=1+2+3+4+5" : "/rows?rows=");
    set(page, "1 2 3 4 5");
    return page;
  }

  private static void set(Page page, String rows) {
    Probes.send(page, "main", "set", rows);
  }

  @ParameterizedTest(name = "server: {0}")
  @ValueSource(booleans = {true, false})
  void onlyWhatChangedIsTouched(boolean server) {
    Page page = fiveRows(server);
    Probes.logMutations(page);

    set(page, "2 3 4 5 1");
    assertThat(Probes.takeMutations(page)).isEqualTo("-r1, +r1");
    set(page, "2 5 4 3 1");
    assertThat(Probes.takeMutations(page).split(", ")).hasSize(4);
    set(page, "2 5 6 3 1");
    assertThat(Probes.takeMutations(page)).isEqualTo("-r4, +r6");
    set(page, "2 5x 6 3 1");
    assertThat(Probes.takeMutations(page)).isEqualTo("text of label");
    page.click("#r3 .count");
    assertThat(page.locator("#r3 .count")).hasText("1");
    assertThat(Probes.takeMutations(page)).isEqualTo("text of count");
    assertThat(page.locator(".label")).hasText(new String[] {"2", "5x", "6", "3", "1"});
  }

  @ParameterizedTest(name = "moveBefore: {0}")
  @ValueSource(booleans = {true, false})
  void aMovedRowKeepsItsNodeFocusAndSelection(boolean moveBefore) {
    Page page = fiveRows(true);
    if (!moveBefore) {
      page.evaluate("delete Element.prototype.moveBefore");
    }
    page.fill("#r3 .draft", "hello");
    page.evaluate("(self.field = document.activeElement).setSelectionRange(1, 3)");

    for (String order : List.of("3 1 2 4 5", "1 2 4 5 3")) {
      set(page, order);
      assertThat(page.locator(".label")).hasText(order.split(" ", -1));
      assertThat(
              page.evaluate(
                  "[field === document.activeElement, field.selectionStart, field.selectionEnd]"))
          .isEqualTo(List.of(true, 1, 3));
    }
    assertThat(page.locator("output")).isEmpty();
  }

  @ParameterizedTest(name = "server: {0}")
  @ValueSource(booleans = {true, false})
  void aRowWhoseItemChangesKeepsItsSignalsAndTypedText(boolean server) {
    Page page = fiveRows(server);
    page.click("#r2 .count");
    page.fill("#r2 .draft", "!");
    page.fill("#r2 .free", "typed");

    set(page, "2x 1");

    assertThat(page.locator("#r2 .free")).isFocused();
    assertThat(page.locator("#r2 .free")).hasValue("typed");
    page.keyboard().press("Enter");
    page.keyboard().press("a");
    assertThat(page.locator("output")).hasText("enter 2x");
    page.click("#r2 .count");
    assertThat(page.locator(".count")).hasText(new String[] {"2", "0"});
    page.click("#r2 .say");
    assertThat(page.locator("output")).hasText("2x!");
    assertThat(page.locator("#r2 .draft")).isFocused();
  }

  @Test
  void removingTheFocusedRowRunsNoBlurHandler() {
    Page page = fiveRows(true);
    page.focus("#r2 .draft");

    set(page, "1");
    set(page, "1 3");

    assertThat(page.locator("output")).isEmpty();
  }

  @Test
  void aRepeatedKeyIsNamedAndTheListRecovers() {
    Page page = fiveRows(true);

    set(page, "1 7 7x 2");

    assertThat(chromium.takeErrors()).singleElement().asString().contains("the key 7");
    set(page, "2 1");
    assertThat(page.locator(".label")).hasText(new String[] {"2", "1"});
  }

  @Test
  void aRowAddedToAnEmptyTableHasCells() {
    Page page = fiveRows(false);

    assertThat(page.evaluate("document.querySelector('table').tBodies[0].rows[4].cells.length"))
        .isEqualTo(4);
  }
}
