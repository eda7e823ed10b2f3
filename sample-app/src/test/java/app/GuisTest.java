package app;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.MouseButton;
import dev.bose.acceptance.Engine;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;

@EnumSource(Engine.class)
class GuisTest extends SampleInBrowsers {
  @Test
  void counter() {
    open("/guis");
    button("Count").click();
    button("Count").click();
    assertThat(field("Clicks")).hasValue("2");
  }

  @Test
  void temperatureConverter() {
    open("/guis");
    field("Celsius").pressSequentially("37.");
    assertThat(field("Fahrenheit")).hasValue("98.6");
    assertThat(field("Celsius")).hasValue("37.");
    field("Fahrenheit").fill("-40");
    assertThat(field("Celsius")).hasValue("-40");
    field("Fahrenheit").fill("warm");
    assertThat(field("Celsius")).hasValue("-40");
  }

  @Test
  void flightBooker() {
    open("/guis");
    Locator out = field("Departure (YYYY-MM-DD)");
    Locator back = field("Return (YYYY-MM-DD)");
    assertThat(back).isDisabled();
    out.fill("2030-02-30");
    assertThat(out).hasAttribute("aria-invalid", "true");
    assertThat(button("Book")).isDisabled();
    out.fill("2030-02-10");
    button("Book").click();
    assertThat(page.locator("#flight p")).containsText("one-way flight on 2030-02-10");
    field("Trip").selectOption("RETURN");
    back.fill("2030-02-09");
    assertThat(button("Book")).isDisabled();
    back.fill("2030-02-10");
    button("Book").click();
    assertThat(page.locator("#flight p")).containsText("back on 2030-02-10");
  }

  @Test
  void timer() {
    page.clock().install();
    open("/guis");
    Locator elapsed = page.locator("[role=timer]");
    assertThat(elapsed).not().hasText("0.0 s");
    page.clock().runFor(20_000);
    assertThat(elapsed).hasText("15.0 s");
    page.locator("#timer input").fill("16");
    assertThat(page.locator("#timer")).containsText("Duration: 16 s");
    page.clock().runFor(5_000);
    assertThat(elapsed).hasText("16.0 s");
    assertThat(page.locator("progress")).hasAttribute("value", Pattern.compile("^1(\\.0)?$"));
    page.locator("#timer input").fill("0");
    button("Reset").click();
    assertThat(elapsed).hasText("0.0 s");
  }

  @Test
  void crud() {
    open("/guis");
    Locator people = field("People").locator("option");
    assertThat(button("Delete")).isDisabled();
    field("Name").fill("Ada");
    field("Surname").fill("Test");
    button("Create").click();
    field("Filter prefix").fill("t");
    assertThat(people).hasText(new String[] {"Tisch, Roman", "Test, Ada"});
    people.first().click();
    assertThat(field("Name")).hasValue("Roman");
    field("Name").fill("Rita");
    button("Update").click();
    assertThat(people).hasText(new String[] {"Tisch, Rita", "Test, Ada"});
    button("Delete").click();
    assertThat(button("Update")).isDisabled();
    field("Filter prefix").fill("");
    assertThat(people).hasText(new String[] {"Emil, Hans", "Mustermann, Max", "Test, Ada"});
  }

  @Test
  void circleDrawer() {
    open("/guis");
    Locator circles = page.locator("circle");
    assertThat(button("Undo")).isDisabled();
    field("Canvas").click(new Locator.ClickOptions().setPosition(50, 50));
    field("Canvas").click(new Locator.ClickOptions().setPosition(150, 50));
    assertThat(circles).hasCount(2);
    circles.first().hover();
    assertThat(circles.first()).hasAttribute("data-selected", "yes");
    assertThat(circles.last()).hasAttribute("data-selected", "no");

    circles.first().click(new Locator.ClickOptions().setButton(MouseButton.RIGHT));
    field("Diameter").fill("60");
    field("Diameter").fill("80");
    assertThat(circles.first()).hasAttribute("r", "40.0");
    // A dialog's close event comes a moment after it has gone.
    page.evaluate(
        "() => { window.closed$ = new Promise(r => addEventListener('close', r, true)) }");
    button("Done").click();
    page.evaluate("async () => { await window.closed$ }");
    button("Undo").click();
    assertThat(circles.first()).hasAttribute("r", "20.0");
    button("Redo").click();
    assertThat(circles.first()).hasAttribute("r", "40.0");
    button("Undo").click();
    button("Undo").click();
    assertThat(circles).hasCount(1);

    button("Add a circle").press("Enter");
    assertThat(button("Redo")).isDisabled();
    button("Adjust circle 2").press("Enter");
    assertThat(field("Diameter")).isFocused();
  }

  @Test
  void cells() {
    open("/guis");
    assertThat(page.locator("#B2")).hasText("7");
    type("C0", "=(b2 + 1) * -2 / 4");
    assertThat(page.locator("#C0")).hasText("-4");
    type("B0", "10.5");
    assertThat(page.locator("#B2")).hasText("14.5");
    assertThat(page.locator("#C0")).hasText("-7.75");
    type("B0", "=C0");
    assertThat(page.locator("#B2")).hasText("#CYCLE");
    type("B0", "=1/0");
    assertThat(page.locator("#C0")).hasText("#NUMBER");
    type("B0", "=MAX(1, 2");
    assertThat(page.locator("#B0")).hasText("#SYNTAX");
    type("B0", "=Z99");
    type("Z99", "2");
    assertThat(page.locator("#B2")).hasText("6");

    page.keyboard().press("ArrowLeft");
    assertThat(field("Cell Y99")).isFocused();
    page.keyboard().type("oops");
    page.keyboard().press("Escape");
    assertThat(field("Cell Y99")).hasValue("");

    // Arriving by keyboard selects the text, so typing replaces it.
    page.keyboard().press("ArrowRight");
    page.keyboard().type("5\n");
    assertThat(page.locator("#B2")).hasText("9");
  }

  private void type(String cell, String text) {
    page.locator("#" + cell).click();
    assertThat(field("Cell " + cell)).isFocused();
    field("Cell " + cell).fill(text);
    page.keyboard().press("Enter");
  }
}
