package dev.bose.acceptance;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A test with a parameter runs with JavaScript and without. */
class FormsTest {
  @RegisterExtension final Chromium chromium = new Chromium();

  private final TestApp app = TestApp.of("forms");
  private final List<String> posts = new ArrayList<>();

  private Page open(TestApp served, String path, boolean script) {
    Page page =
        chromium.newContext(new Browser.NewContextOptions().setJavaScriptEnabled(script)).newPage();
    page.onRequest(
        request -> {
          if (request.method().equals("POST")) {
            posts.add(request.resourceType());
          }
        });
    page.navigate(served.url(path));
    return page;
  }

  private static void fillIn(Page page, String name) {
    page.fill("[name=name]", name);
    page.fill("[name=age]", " ٣٦ ");
    page.fill("[name=password]", "correct horse");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void errorsShowAndWhatWasTypedStays(boolean script) {
    Page page = open(app, "/signup?from=mail", script);
    fillIn(page, "\"><b>李 & O'Brien");
    page.fill("[name=age]", "1,000");
    page.fill("[name=password]", "short");
    page.fill("[name=bio]", "\nline </textarea> two");
    page.uncheck("[name=news]");
    page.check("[name=topics][value=b]");
    page.selectOption("[name=plan]", "PAID");
    page.click("#send");

    assertThat(page.locator("#age")).containsText("ambiguous");
    assertThat(page.locator("#password")).containsText("size must be");
    assertThat(page.locator("#name")).isEmpty();
    assertThat(page.locator("[name=age]")).isFocused();
    assertThat(page.locator("[aria-invalid=true]")).hasCount(2);
    assertThat(page.locator("[name=name]")).hasValue("\"><b>李 & O'Brien");
    assertThat(page.locator("[name=age]")).hasValue("1,000");
    assertThat(page.locator("[name=bio]")).hasValue("\nline </textarea> two");
    assertThat(page.locator("[name=news]")).not().isChecked();
    assertThat(page.locator("[name=topics]:checked")).hasValue("b");
    assertThat(page.locator("[name=plan]")).hasValue("PAID");
    assertThat(page.locator("[name=password]")).hasValue(script ? "short" : "");
    assertThat(page).hasURL(app.url("/signup?from=mail"));

    page.fill("[name=age]", "36");
    page.fill("[name=password]", "correct horse");
    page.click("#send");
    assertThat(page.locator("#result")).containsText("O'Brien 36 false [b] PAID go 0 on PAID");
    assertThat(page.locator("#error")).isEmpty();
    assertThat(page.locator("[aria-invalid]")).hasCount(0);

    page.reload();
    assertThat(page.locator("#result")).hasCount(0);
    assertThat(posts).hasSize(2).containsOnly(script ? "fetch" : "document");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theBodyCanRaiseErrorsFailOrRedirect(boolean script) {
    Page page = open(app, "/signup", script);
    fillIn(page, "taken");
    page.click("#send");
    assertThat(page.locator("#name")).hasText("That name is taken");
    assertThat(page.locator("[name=name]")).isFocused();

    fillIn(page, "crash");
    page.click("#send");
    assertThat(page.locator("#error")).hasText(Pattern.compile("error [0-9a-f]{12}"));
    assertThat(page.content()).doesNotContain("swordfish");

    fillIn(page, "leave");
    page.click("#send");
    assertThat(page).hasURL(app.url("/rows"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFileIsUploadedUpToTheLimit(boolean script) {
    try (TestApp limited = app.serve((plugin, config) -> plugin.maxUploadSize(50_000))) {
      Page page = open(limited, "/signup", script);
      fillIn(page, "Ada");
      page.setInputFiles("[name=photo]", new FilePayload("é.png", "image/png", new byte[40_000]));
      page.click("#send");
      assertThat(page.locator("#result")).containsText("é.png:40000");

      fillIn(page, "Ada");
      page.setInputFiles("[name=photo]", new FilePayload("b.png", "image/png", new byte[60_000]));
      page.click("#send");
      assertThat(page.locator("body")).containsText("the limit is 50000 bytes");
    }
  }

  @Test
  void textTooLongForACookieCrossesTheRedirectToo() {
    Page page = open(app, "/signup", false);
    page.fill("[name=bio]", "word ".repeat(2000));
    page.click("#send");
    assertThat(page.locator("#name")).hasText("must not be blank");
    assertThat(page.locator("[name=bio]")).hasValue("word ".repeat(2000));

    page.reload();
    assertThat(page.locator("#name")).isEmpty();
    assertThat(posts).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theOutcomeGoesToTheRowThatPosted(boolean script) {
    Page page = open(app, "/rows", script);
    page.fill("#own-2 [name=count]", "x");
    page.press("#own-2 [name=count]", "Enter");
    assertThat(page.locator("#own-2 output")).hasText("must be a number");
    assertThat(page.locator("#own-1 output")).isEmpty();

    page.fill("#shared-2 [name=count]", "y");
    page.press("#shared-2 [name=count]", "Enter");
    assertThat(page.locator("#shared-2 [name=count]")).hasAttribute("aria-invalid", "true");
    assertThat(page.locator("#shared-2 [name=count]")).hasValue("y");
    assertThat(page.locator("#shared-1 [name=count]")).hasValue("0");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aResultShowsThoughTheActionChangedItsOwnCapture(boolean script) {
    Page page = open(app, "/note", script);
    page.fill("[name=text]", "hello " + script);
    page.press("[name=text]", "Enter");
    assertThat(page.locator("output b")).hasText("hello " + script);
    assertThat(page.locator("[name=text]")).isEmpty();
  }

  @Test
  void aSecondSubmitIsDroppedWhileTheFirstIsPending() {
    Page page = open(app, "/signup", true);
    List<Route> held = new ArrayList<>();
    page.route(url -> url.endsWith("?_bose"), held::add);
    fillIn(page, "Ada");
    page.evaluate("() => { for (let i = 0; i < 3; i++) document.forms[0].requestSubmit(); }");
    assertThat(page.locator("#send")).isDisabled();
    assertThat(page.locator("form")).hasAttribute("aria-busy", "true");
    page.evaluate("() => document.forms[0].requestSubmit()");
    page.waitForCondition(() -> !held.isEmpty());
    held.get(0).resume();
    assertThat(page.locator("#result")).containsText("Ada 36");
    assertThat(page.locator("#send")).isEnabled();
    assertThat(posts).hasSize(1);
  }

  @Test
  void aFormThatTheBrowserRendersPostsToo() {
    Page page = open(app, "/rows", true);
    page.click("#open");
    page.fill("#late [name=count]", "4");
    page.press("#late [name=count]", "Enter");
    assertThat(page.locator("#total")).hasText("36");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void formsWorkUnderABasePathAndAStrictPolicy(boolean script) {
    try (TestApp shop =
        app.serve((plugin, config) -> plugin.basePath("/shop").contentSecurityPolicy())) {
      assertThat(shop.get("/shop/signup").headers().firstValue("Content-Security-Policy").get())
          .contains("'nonce-")
          .doesNotContain("unsafe-inline", "unsafe-eval");
      Page page = open(shop, "/shop/rows", script);
      List<String> messages = new ArrayList<>();
      page.onConsoleMessage(message -> messages.add(message.text()));
      page.navigate(shop.url("/shop/signup"));
      assertThat(page.locator("h1")).hasCSS("color", "rgb(1, 2, 3)");
      fillIn(page, "Ada");
      page.click("#send");
      assertThat(page.locator("#result")).containsText("Ada 36");
      fillIn(page, "leave");
      page.click("#send");
      assertThat(page).hasURL(shop.url("/shop/rows"));
      assertThat(messages).noneMatch(message -> message.contains("Content Security Policy"));
    }
  }
}
