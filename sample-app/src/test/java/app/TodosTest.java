package app;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.bose.acceptance.Engine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;

@EnumSource(Engine.class)
class TodosTest extends SampleInBrowsers {
  @BeforeEach
  void addThree() {
    open("/todos");
    assertThat(page.locator(".main")).isHidden();
    assertThat(page.locator(".footer")).isHidden();
    assertThat(page.locator(".new-todo")).isFocused();
    add("  one  ");
    add("   ");
    add("<b>two</b>");
    add("three");
    assertTitles("one", "<b>two</b>", "three");
  }

  private void add(String title) {
    page.locator(".new-todo").fill(title);
    page.keyboard().press("Enter");
    assertThat(page.locator(".new-todo")).hasValue("");
  }

  private Locator row(int index) {
    return page.locator(".todo-list li").nth(index);
  }

  private void assertTitles(String... titles) {
    assertThat(page.locator(".todo-list label")).hasText(titles);
  }

  private Locator edit(int index, String text) {
    Locator label = row(index).locator("label");
    if (engine == Engine.FIREFOX) {
      // Over WebDriver BiDi, Playwright's double click arrives as two single ones.
      label.dispatchEvent("dblclick");
    } else {
      label.dblclick();
    }
    Locator field = row(index).locator(".edit");
    assertThat(field).isFocused();
    assertThat(row(index)).hasClass("editing");
    assertThat(row(index).locator(".toggle")).isHidden();
    field.fill(text);
    return field;
  }

  @Test
  void togglesCountsAndClears() {
    Locator count = page.locator(".todo-count");
    Locator all = page.locator(".toggle-all");
    assertThat(count).hasText("3 items left");
    assertThat(page.locator(".clear-completed")).isHidden();
    all.check();
    assertThat(count).hasText("0 items left");
    assertThat(page.locator("li.completed .toggle:checked")).hasCount(3);
    row(1).locator(".toggle").uncheck();
    assertThat(count).hasText("1 item left");
    assertThat(all).not().isChecked();
    row(1).locator(".toggle").check();
    assertThat(all).isChecked();
    all.uncheck();
    assertThat(count).hasText("3 items left");

    row(0).locator(".toggle").check();
    assertThat(row(0)).hasClass("completed");
    assertAccessible();
    page.locator(".clear-completed").click();
    assertTitles("<b>two</b>", "three");
    row(0).locator(".destroy").click();
    assertTitles("three");
    row(0).locator(".destroy").click();
    assertThat(page.locator(".footer")).isHidden();
  }

  @Test
  void enterAndBlurSaveEscapeCancelsAndBlankDeletes() {
    edit(0, " first ").press("Enter");
    assertTitles("first", "<b>two</b>", "three");
    edit(1, "second").blur();
    assertTitles("first", "second", "three");
    edit(2, "never").press("Escape");
    assertThat(page.locator(".editing")).hasCount(0);
    assertTitles("first", "second", "three");
    edit(1, "  ").press("Enter");
    assertTitles("first", "three");
  }

  @Test
  void editsByKeyboardAndKeepsTheFocus() {
    button("Edit one").press("Enter");
    assertThat(row(0).locator(".edit")).isFocused();
    assertThat(row(0).locator(".edit")).hasValue("one");
    page.keyboard().press("End");
    page.keyboard().type("!");
    page.keyboard().press("Enter");
    assertThat(button("Edit one!")).isFocused();
  }

  @Test
  void filtersFollowTheHashAndBack() {
    row(0).locator(".toggle").check();
    page.locator("a[href='#/active']").click();
    assertTitles("<b>two</b>", "three");
    page.locator("a[href='#/completed']").click();
    assertTitles("one");
    page.goBack();
    assertThat(page.locator(".filters .selected")).hasText("Active");
    row(1).locator(".toggle").click();
    assertTitles("<b>two</b>");
  }

  @Test
  void theListAndTheFilterSurviveAReload() {
    row(2).locator(".toggle").check();
    page.locator("a[href='#/completed']").click();
    assertTitles("three");
    page.reload();
    assertThat(page.locator(".filters .selected")).hasText("Completed");
    assertTitles("three");
    assertThat(page.locator(".todo-count")).hasText("2 items left");
  }
}
