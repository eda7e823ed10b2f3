package dev.bose.acceptance.language;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An application's own classes, used from the handlers of a real page. */
class DomainCodeTest {
  private static final TestApp APP = TestApp.production("language");

  @RegisterExtension final Chromium chromium = new Chromium();

  @Test
  void aStaticFieldIsOneValueWhicheverChunksUseIt() {
    Page page = chromium.open(APP, "/");
    page.click("#one");
    page.click("#ten");
    page.click("#one");
    assertThat(page.locator("output")).hasText("12");
  }

  @Test
  void aCapturedObjectKeepsItsClassAndItsSecrets() {
    Assertions.assertThat(APP.get("/").body()).doesNotContain("hunter2");
    Page page = chromium.open(APP, "/");
    page.click("#price");
    assertThat(page.locator("output")).hasText("Ada pays 7.5 as GOLD, 3 of them");
  }

  @Test
  void aMethodOfTheApplicationCanWaitForAnAction() {
    Page page = chromium.open(APP, "/");
    page.click("#sum");
    assertThat(page.locator("output")).hasText("14");
  }

  @Test
  void forEachWaitsForEachCall() {
    Page page = chromium.open(APP, "/checks");
    page.click("#each");
    assertThat(page.locator("output")).hasText("[1, 4, 9]");
  }

  @Test
  void arraysFromTheServerKnowTheirClass() {
    Page page = chromium.open(APP, "/checks");
    page.click("#arrays");
    assertThat(page.locator("output")).hasText("2 ints, seats, java.lang.Integer");
  }

  @Test
  void onlyAWrongElementFailsAfterAnUncheckedCast() {
    Page page = chromium.open(APP, "/checks");
    page.click("#polluted");
    assertThat(page.locator("output"))
        .containsText("class java.lang.Integer cannot be cast to class java.lang.String");
    assertThat(page.locator("li")).hasText(new String[] {"3 of 2", "5 of 2"});
  }

  @Test
  void aStaticFieldThatAnActionWritesIsRefused() {
    String page =
        TestApp.page(
            "Index",
            """
            class Hits { static int count; }
            var seen = useSignal(0);
            var hit = server$(() -> ++Hits.count);
            return html("<a bose:on:click='seen.set(hit.call() + Hits.count)'>hit</a>");""");
    Assertions.assertThat(TestApp.problems(page))
        .extracting(Problem::code)
        .containsExactly(ErrorCode.SHARED_STATIC);
  }
}
