package dev.bose.acceptance.bindings;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two-way fields, which must never fight the person typing. */
class InputTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  private final TestApp app = TestApp.of("bindings");

  private Page open(String renderer) {
    Page page = chromium.open(app, "/inputs");
    if (renderer.equals("browser")) {
      page.click("#again");
      page.waitForSelector("#made");
    } else if (renderer.equals("patched")) {
      patch(page);
    }
    return page;
  }

  private static void patch(Page page) {
    Probes.send(page, "main", "patch", "");
  }

  private static void typeAt(Page page, String selector, int caret, String text) {
    page.locator(selector)
        .evaluate("(field, at) => { field.focus(); field.setSelectionRange(at, at); }", caret);
    page.keyboard().type(text);
  }

  private static Object caret(Page page) {
    return page.evaluate("document.activeElement.selectionStart");
  }

  @ParameterizedTest
  @ValueSource(strings = {"server", "browser", "patched"})
  void everyKindOfFieldKeepsItsType(String renderer) {
    Page page = open(renderer);
    assertThat(page.locator("textarea")).hasValue("abcd");
    assertThat(page.locator("#real")).hasValue("2");
    assertThat(page.locator("#small")).isChecked();
    assertThat(page.locator("#letters")).hasValues(new String[] {"b"});

    page.fill("#range", "41");
    page.fill("#optional", "3");
    page.fill("#big", "9007199254740993");
    page.fill("#real", "1e7");
    page.fill("#money", "-.250");
    page.fill("#day", "2025-12-31");
    page.fill("#time", "23:59");
    page.fill("#moment", "2025-01-01T00:01");
    page.check("#agreed");
    page.check("#large");
    page.check("#n3");
    page.uncheck("#n1");
    page.check("#n2");

    assertThat(page.locator("#numbers")).hasText("42|3|9007199254740993|1.0E7|-0.250");
    assertThat(page.locator("#times")).hasText("2025-12-31|23:59|2025-01-01T00:01");
    assertThat(page.locator("#choices")).hasText("true|LARGE|[b]|[2, 3]");
    assertThat(page.locator("#whole")).hasValue("41");
    assertThat(page.locator("#size")).hasValue("LARGE");
    page.selectOption("#size", "SMALL");
    assertThat(page.locator("#small")).isChecked();

    Probes.send(page, "#change", "change-all", "");
    assertThat(page.locator("textarea")).hasValue("new");
    assertThat(page.locator("#real")).hasValue("3");
    assertThat(page.locator("#day")).hasValue("2026-01-01");
    assertThat(page.locator("#large")).isChecked();
    assertThat(page.locator("#n2")).not().isChecked();

    page.click("#reset");
    assertThat(page.locator("#text")).hasValue("abcd");
    assertThat(page.locator("#choices")).hasText("false|SMALL|[b]|[1]");
  }

  @Test
  void theCaretStaysWhereItIs() {
    Page page = open("server");

    typeAt(page, "#text", 2, "X");
    assertThat(page.locator("#texts")).hasText("abXcd|AB");
    assertThat(caret(page)).isEqualTo(3);

    typeAt(page, "#upper", 1, "x");
    assertThat(page.locator("#upper")).hasValue("AXB");
    assertThat(caret(page)).isEqualTo(2);
  }

  @Test
  void halfTypedValuesStayThroughAPatch() {
    Page page = open("server");

    for (String text : List.of("", "-", "1e", "99999999999")) {
      page.fill("#whole", text);
      patch(page);
      assertThat(page.locator("#whole")).hasValue(text);
    }
    page.fill("#real", "1.50");
    page.fill("#optional", "1");
    page.fill("#optional", "");
    patch(page);

    assertThat(page.locator("#real")).hasValue("1.50");
    assertThat(page.locator("#numbers")).hasText("6||1|1.5|1.50");
  }

  @Test
  void whatIsEnteredBeforeTheCodeArrivesStays() {
    Page page = chromium.newPage();
    List<Route> held = new ArrayList<>();
    page.route("**/_bose/*.js", held::add);
    page.navigate(app.url("/inputs"));

    page.check("#n2");
    page.check("#n3");
    typeAt(page, "#text", 2, "XYZ");
    // Removing the last route lets its requests go on.
    page.unrouteAll();

    assertThat(page.locator("#texts")).hasText("abXYZcd|AB");
    assertThat(page.locator("#choices")).containsText("[1, 2, 3]");
    assertThat(page.locator("#n3")).isChecked();
    assertThat(page.locator("#text")).hasValue("abXYZcd");
    assertThat(caret(page)).isEqualTo(5);
  }

  @Test
  void aCompositionGoesOnThroughUpdatesAndCommitsOnce() {
    Page page = open("patched");
    CDPSession devTools = page.context().newCDPSession(page);
    typeAt(page, "#upper", 2, "");

    for (String text : List.of("n", "ni")) {
      JsonObject composition = new JsonObject();
      composition.addProperty("text", text);
      composition.addProperty("selectionStart", text.length());
      composition.addProperty("selectionEnd", text.length());
      devTools.send("Input.imeSetComposition", composition);
      patch(page);
      assertThat(page.locator("#upper")).hasValue("AB" + text);
    }
    page.keyboard().insertText("\u4f60x");

    assertThat(page.locator("#upper")).hasValue("AB\u4f60X");
    assertThat(page.locator("#texts")).hasText("abcd|AB\u4f60X");
  }

  @Test
  void aMultipleSelectFollowsItsList() {
    Page page = open("server");

    page.click("#ac");
    assertThat(page.locator("#letters")).hasValues(new String[] {"a", "c"});
    page.selectOption("#letters", new String[0]);

    assertThat(page.locator("#choices")).containsText("|[]|");
  }

  @ParameterizedTest
  @ValueSource(strings = {"server", "browser"})
  void aSelectShowsItsValueOnceTheOptionIsThere(String renderer) {
    Page page = open(renderer);

    page.click("#more");

    assertThat(page.locator("#late")).hasValue("z");
  }

  @Test
  void signalsMatchWhatTheBrowserRestoresOnBack() {
    Page page = open("server");
    page.fill("#text", "kept");
    page.check("#agreed");

    page.navigate(app.url("/rows?rows="));
    page.evaluate("history.back()");

    assertThat(page.locator("#text")).hasValue("kept");
    assertThat(page.locator("#texts")).hasText("kept|AB");
    assertThat(page.locator("#choices")).containsText("true|");
  }
}
