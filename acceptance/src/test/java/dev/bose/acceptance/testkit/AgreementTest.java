package dev.bose.acceptance.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import dev.bose.testkit.TestPage;
import dev.bose.testkit.TestSite;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the same steps in the test kit and in Chromium, so that the two cannot drift apart. */
class AgreementTest {
  private static final TestApp APP = TestApp.of("testkit");

  @RegisterExtension final Chromium chromium = new Chromium();
  private final TestSite site = TestSite.at(URI.create(APP.url("/")));

  /** A step, and the text of the page's {@code output} after it. */
  private record Step(String kind, String selector, String argument, String shows) {}

  private static Step click(String selector, String shows) {
    return new Step("click", selector, "", shows);
  }

  static Stream<Arguments> fixtures() {
    return Stream.of(
        Arguments.of(
            "/list",
            List.of(
                new Step("type", "#new", "milk", "eggs 0"),
                new Step("press", "#new", "Enter", "eggs 0 milk 0"),
                click("li:last-child .more", "eggs 0 milk 1"),
                click("li:first-child .more", "eggs 1 milk 1"),
                click("li:first-child .more", "eggs 2 milk 1"),
                click("#reverse", "milk 1 eggs 2"),
                new Step("doubleClick", "li:first-child b", "", "eggs 2"),
                new Step("doubleClick", "li b", "", "Nothing"))),
        Arguments.of(
            "/fields",
            List.of(
                new Step("fill", "#age", "42", "43 false S [] a note"),
                click("#agree-label", "43 true S [] a note"),
                new Step("select", "#size", "L", "43 true L [] a note"),
                click("#red", "43 true L [red] a note"),
                new Step("fill", "#note", "<b>", "43 true L [red] <b>"),
                click("#clear", "1 false L [red] <b>"))),
        Arguments.of(
            "/extras",
            List.of(
                click("#id", "v4"),
                new Step("press", "#id", "Tab", "focused"),
                click("#show", "focused"),
                click("#open", "focused"),
                new Step("press", "#in", "Escape", "closed"))),
        Arguments.of(
            "/events",
            List.of(
                click("#inner", "mount enter inner outer"),
                click("#cancelled", "mount enter inner outer leave cancelled"),
                click("#hash", "mount enter inner outer leave cancelled #next"),
                new Step(
                    "press",
                    "#hash",
                    "Control+k",
                    "mount enter inner outer leave cancelled #next key"),
                click("#away", "8 false S [] a note"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("fixtures")
  void bothShowTheSame(String path, List<Step> steps) {
    TestPage kit = site.open(path);
    Page real = chromium.open(APP, path);
    for (Step step : steps) {
      perform(step, kit, real);
      assertThat(kit.text("output")).as("the kit after %s", step).isEqualTo(step.shows);
      real.waitForCondition(() -> shown(real).equals(step.shows));
      for (int i = 0; i < real.locator("input[id], textarea, select").count(); i++) {
        var field = real.locator("input[id], textarea, select").nth(i);
        assertThat(kit.value("#" + field.getAttribute("id"))).isEqualTo(field.inputValue());
      }
    }
  }

  private static String shown(Page real) {
    return Jsoup.parse(real.locator("output").innerHTML()).text();
  }

  private static void perform(Step step, TestPage kit, Page real) {
    var target = real.locator(step.selector);
    switch (step.kind) {
      case "click" -> {
        kit.click(step.selector);
        target.click();
      }
      case "doubleClick" -> {
        kit.doubleClick(step.selector);
        target.dblclick();
      }
      case "type" -> {
        kit.type(step.selector, step.argument);
        target.pressSequentially(step.argument);
      }
      case "fill" -> {
        kit.fill(step.selector, step.argument);
        target.fill(step.argument);
      }
      case "press" -> {
        kit.press(step.selector, step.argument);
        target.press(step.argument);
      }
      default -> {
        kit.select(step.selector, step.argument);
        target.selectOption(step.argument);
      }
    }
  }

  @Test
  void timePassesOnlyWhenATestSaysSo() {
    TestPage page = site.open("/limits").click("#later");
    assertThat(page.advance(Duration.ofMillis(999)).text("output")).isEqualTo("0");
    assertThat(page.advance(Duration.ofMillis(1)).text("output")).isEqualTo("1");
  }

  @Test
  void thePagesClockKeepsTimeWithItsTimers() {
    TestPage page = site.open("/extras").click("#stopwatch").advance(Duration.ofMillis(3500));
    assertThat(page.text("output")).isEqualTo("3000 ms");
  }

  @Test
  void aTestAnswersDialogs() {
    assertThatThrownBy(() -> site.open("/extras").click("#ask"))
        .hasMessageContaining("The page asks \"Sure?\". Call answerDialogs");
    TestPage page = site.open("/extras");
    assertThat(page.answerDialogs(false).click("#ask").text("output")).isEqualTo("false");
    assertThat(page.dialogs()).containsExactly("Sure?", "Done");
    assertThat(page.answerDialogs(true).click("#ask").text("output")).isEqualTo("true");
  }

  @Test
  void minifiedCodeRunsToo() {
    try (var production = TestSite.at(URI.create(TestApp.production("counter").url("/")))) {
      assertThat(production.open("/").click("button").click("button").text("span")).isEqualTo("2");
    }
  }

  @Test
  void whatGoesWrongFailsTheStep() {
    TestPage page = site.open("/limits");
    assertThatThrownBy(() -> page.click("#measure"))
        .hasMessageContaining("cannot emulate an element's bounds");
    assertThatThrownBy(() -> page.click("#divide")).hasMessageContaining("ArithmeticException");
    assertThatThrownBy(() -> page.click("#off")).hasMessageContaining("it is disabled");
    assertThatThrownBy(() -> page.click("button")).hasMessageContaining("4 elements match button");
    assertThat(site.open("/missing").status()).isEqualTo(404);
  }

  @AfterEach
  void closeSite() {
    site.close();
  }
}
