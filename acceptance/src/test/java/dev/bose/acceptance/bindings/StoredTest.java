package dev.bose.acceptance.bindings;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import dev.bose.compiler.internal.source.ErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signals that are kept in the browser's storage. */
class StoredTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  private final TestApp app = TestApp.of("bindings");

  @Test
  void storedValuesShowOnLoadWithTheirTypes() {
    Page page = chromium.open(app, "/stored");
    page.locator(".count").first().click();
    page.fill("input", "draft");
    page.click("#add");
    assertThat(page.locator("li")).hasCount(1);

    page.navigate(app.url("/stored?again"));

    assertThat(page.locator(".count")).hasText(new String[] {"1", "1"});
    assertThat(page.locator("li")).hasText("true </p>\"");
    assertThat(page.locator("input")).hasValue("draft");
    page.click("#show");
    page.click("div .count");
    assertThat(page.locator(".count")).hasText(new String[] {"2", "2", "2"});
  }

  @Test
  void tabsShareLocalValuesButNotThoseOfASession() {
    Page page = chromium.open(app, "/stored");
    Page other = page.context().newPage();
    other.navigate(app.url("/stored"));

    other.fill("input", "mine");
    other.locator(".count").first().click();

    assertThat(page.locator(".count").last()).hasText("1");
    assertThat(page.locator("input")).isEmpty();
    other.evaluate("localStorage.clear()");
    assertThat(page.locator(".count").last()).hasText("0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{oops",
        "null",
        "{\"v\":2,\"value\":[]}",
        "{\"v\":1,\"value\":[{\"name\":\"old\"}]}"
      })
  void aValueThatCannotBeReadIsKept(String stored) {
    Page page = chromium.open(app, "/stored");
    page.evaluate("(text) => localStorage.setItem('bose:/:entries', text)", stored);
    page.reload();
    page.locator(".count").first().click();
    assertThat(page.locator(".count").last()).hasText("1");
    assertThat(page.evaluate("localStorage['bose:/:entries']")).isEqualTo(stored);

    page.click("#add");

    assertThat(page.locator("li")).hasCount(1);
    assertThat(page.evaluate("localStorage['bose:/:entries:unreadable']")).isEqualTo(stored);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Storage.prototype.setItem = () => { throw new DOMException('full', 'QuotaExceededError'); }",
        "Object.defineProperty(self, 'localStorage', {get() { throw new DOMException('blocked'); }})"
      })
  void thePageWorksWithoutStorage(String fault) {
    Page page = chromium.newPage();
    page.addInitScript(fault);
    page.navigate(app.url("/stored"));

    page.locator(".count").first().dblclick();

    assertThat(page.locator(".count").last()).hasText("2");
  }

  @Test
  void aTypeThatCannotBeReadBackIsACompileError() {
    String source =
        TestApp.page("Index", "var any = useStored((Object) 1, \"any\"); return html(\"${any}\");");

    assertThat(TestApp.problems(source))
        .anyMatch(problem -> problem.code() == ErrorCode.UNSTORABLE);
  }
}
