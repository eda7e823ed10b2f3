package dev.bose.acceptance.templates;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Ways of writing a page that come naturally to a Java developer. */
class IdiomsTest {
  private static final TestApp APP = TestApp.of("idioms");

  @RegisterExtension final Chromium chromium = new Chromium();

  private static void assertTexts(Page page, String selector, String... texts) {
    assertThat(page.locator(selector)).hasText(texts);
  }

  @Test
  void lambdasAreProps() {
    Page page = chromium.open(APP, "/props");
    page.click("#add");
    assertTexts(page, "li", "a!", "b!");
    page.click("#step");
    assertTexts(page, "output", "#5#5");
    page.click("#reset");
    assertTexts(page, "output", "#-1#-1");
    page.click("text=Age");
    assertTexts(page, "td", "b", "1", "a", "2");
  }

  @Test
  void theVariableOfALoopOverIntsIsAnIndex() {
    Page page = chromium.open(APP, "/indexes");
    page.click("li >> nth=1");
    assertTexts(page, "li", "a", "c");
    page.click("u");
    assertTexts(page, "li", "c");
  }

  @Test
  void aTemplateComparesBoxedNumbersByValue() {
    Page page = chromium.open(APP, "/indexes");
    assertTexts(page, "b, i", "true", "false", "true");
    page.click("b >> nth=1");
    page.click("i");
    assertTexts(page, "b, i", "false", "true", "false");
  }

  @Test
  void aLambdaThatIsPassedAsAHandlerCancelsItsFirstEvent() {
    Page page = chromium.open(APP, "/props");
    page.click("a");
    assertTexts(page, "output", "#3#3");
  }

  @Test
  void aLambdaThatNoBrowserCodeCapturesIsNotPublished() throws IOException {
    StringBuilder scripts = new StringBuilder();
    try (Stream<Path> files = Files.list(APP.output().resolve("resources/META-INF/bose/assets"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".js")).toList()) {
        scripts.append(Files.readString(file));
      }
    }
    Assertions.assertThat(scripts).contains("\"#\"").doesNotContain("never published");
  }

  @Test
  void childrenKeepTheirSignalsWhileABranchHidesThem() {
    Page page = chromium.open(APP, "/children");
    page.click("#toggle");
    page.click("#count");
    assertTexts(page, "#dialog", "1!");
    page.click("#toggle");
    assertThat(page.locator("#dialog")).hasCount(0);
    page.click("#toggle");
    assertTexts(page, "#dialog", "1!");
  }

  @Test
  void theEffectOfAHelperOutlivesMarkupThatIsNotShown() {
    Page page = chromium.open(APP, "/children");
    page.click("#set");
    assertTexts(page, "#set", "4");
  }

  @Test
  void aTitleAndAMetaMadeInTheBrowserOverrideThoseInTheHead() {
    Page page = chromium.open(APP, "/children");
    page.click("#set");
    assertThat(page).hasTitle("Two");
    assertThat(page.locator("meta[name=description]")).hasAttribute("content", "two");
    assertThat(page.locator("body title, body meta")).hasCount(0);
    page.click("#unset");
    assertThat(page).hasTitle("Children");
    assertThat(page.locator("head meta[name=description]")).hasAttribute("content", "first");
  }

  @Test
  void whatIsNotLiveInALiveRangeMayNeedTheServer() {
    Page page = chromium.open(APP, "/server-parts?q=%3Cx%3E");
    page.click("#open");
    assertTexts(page, "#parts > *", "<x>", "GET<x>", "Save");
    assertThat(page.locator("#parts")).hasAttribute("title", "/server-parts");
    assertTexts(page, "li", "1/server-parts", "2/server-parts");
    assertTexts(page, "#chosen", "GET");
    page.click("#save");
    assertTexts(page, "#save", "Savesaved 7");
  }

  @Test
  void anActionMayBeWrittenInsideItsHandler() {
    Page page = chromium.open(APP, "/server-parts");
    page.click("#inline");
    assertTexts(page, "li", "6/server-parts");
  }

  @Test
  void shorthandsMeanTheSameOnBothSides() {
    Page page = chromium.open(APP, "/shorthands");
    assertTexts(page, "#operands, #items, #pattern", "2 true n false", "07s", "9");
    assertTexts(page, "#nulls", "true true 01");
    assertThat(page.locator("#quotes")).hasClass("no");
    assertThat(page.locator("#classes")).hasCSS("color", "rgb(0, 0, 255)");
    Assertions.assertThat(
            page.evaluate(
                "next.dispatchEvent(new Event('dragover', {bubbles: true, cancelable: true}))"))
        .isEqualTo(false);
    page.click("#next");
    page.click("#flip");
    assertTexts(page, "#operands, #items", "4 false y true", "017s");
    assertTexts(page, "#nulls", "false true 02");
    assertThat(page.locator("#quotes")).hasClass("yes");
    assertThat(page.locator("#quotes")).hasCSS("width", "20px");
    assertThat(page.locator("#quotes")).hasAttribute("title", "n is 2");
    assertThat(page.locator("#classes.active")).hasCSS("font-weight", "700");
    assertThat(page.locator("#classes")).hasCSS("color", "rgb(255, 0, 0)");
  }

  @Test
  void aNamedSignalIsFollowedHoweverItIsReached() {
    Page page = chromium.open(APP, "/named");
    assertTexts(page, "p", "1", "1", "0", "3", "a", "own");
    page.click("button");
    assertTexts(page, "p", "2", "2", "1", "3", "ab", "own");
  }

  @Test
  void selectsAndTextareasShowTheirValue() {
    Page page = chromium.open(APP, "/fields");
    assertThat(page.locator("#shown")).hasValue("FR");
    assertThat(page.locator("#fixed")).hasValue("O'Brien");
    page.selectOption("#country", "de");
    assertThat(page.locator("#town")).hasValue("Bonn");
    assertThat(page.locator("#shown")).hasValue("DE");
    page.fill("textarea", "typed");
    page.click("button");
    assertThat(page.locator("textarea")).hasValue("");
  }

  @Test
  void aGenericFieldKeepsEachSignalsType() {
    Page page = chromium.open(APP, "/fields");
    Map.of(
            "#count",
            "7",
            "#size",
            "M",
            "#ratio",
            "0.1",
            "#month",
            "2024-03",
            "#big",
            "12345678901234567890")
        .forEach(page::fill);
    page.check("[type=checkbox]");
    assertTexts(page, "p", "[S, M]");
    assertTexts(page, "output", "8 1 0.2 2024 -12345678901234567890");
  }

  @Test
  void aHandlerWaitsForACallbackThatCallsAnAction() {
    Page page = chromium.open(APP, "/callbacks");
    page.click("#direct");
    assertTexts(page, "#log", "4 done");
    page.click("#nested");
    assertTexts(page, "#log", "4 done 40 done");
    page.click("#command");
    assertTexts(page, "#log", "4 done 40 done 6");
  }

  @Test
  void aCallbacksFailureReachesTheHandlerThatCalledIt() {
    Page page = chromium.open(APP, "/callbacks");
    page.click("#first");
    assertTexts(page, "#log", "no first");
    page.click("#rename");
    page.click("#second");
    assertTexts(page, "#log", "no first no second");
  }

  @Test
  void aResourcesMarkupIsSentOnce() {
    Assertions.assertThat(APP.get("/fetched").body()).containsOnlyOnce("Report 1");
    Page page = chromium.open(APP, "/fetched");
    page.click("button");
    assertTexts(page, "div", "Report 2");
  }
}
