package dev.bose.acceptance.events;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which handlers an event reaches, and what their modifiers do. */
class DispatchTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  private final TestApp app = TestApp.of("events");

  private static Locator log(Page page) {
    return page.locator("output");
  }

  @Test
  void aLinkIsCancelledBeforeItsCodeHasLoaded() {
    Page page = chromium.open(app, "/cancel");
    var scripts = new HeldRequests(page, "/_bose/");

    page.click("#inferred");
    page.click("#modifier");
    scripts.release();

    assertThat(log(page)).hasText("cancelled prevented");
    assertThat(page).hasURL(app.url("/cancel"));
  }

  @Test
  void onlyEnterIsCancelledInATextarea() {
    Page page = chromium.open(app, "/cancel");
    var scripts = new HeldRequests(page, "/_bose/");

    page.locator("textarea").pressSequentially("a\nb");
    page.keyboard().press("Shift+Enter");
    scripts.release();

    assertThat(log(page)).hasText("enter");
    assertThat(page.locator("textarea")).hasValue("ab\n");
  }

  @Test
  void anEagerHandlerDecidesInsideTheEvent() {
    Page page = chromium.open(app, "/eager");
    page.waitForFunction(
        """
        () => !document.querySelector('input')
            .dispatchEvent(new KeyboardEvent('keydown', {key: 'x', cancelable: true}))""");

    page.locator("input").pressSequentially("1a2");

    assertThat(page.locator("input")).hasValue("12");
  }

  @ParameterizedTest(name = "loaded: {0}")
  @ValueSource(booleans = {false, true})
  void eventsBubbleInnerFirstUnlessStopped(boolean loaded) {
    Page page = chromium.open(app, "/bubbling");
    var scripts = new HeldRequests(page, "/_bose/");
    if (loaded) {
      scripts.release();
    }

    for (String button : new String[] {"#sometimes", "#inner b", "#modifier", "#sometimes"}) {
      page.click(button);
    }
    if (!loaded) {
      scripts.release();
    }

    assertThat(log(page)).hasText("sometimes inner outer modifier sometimes outer");
  }

  @Test
  void crossingACardEntersAndLeavesItOnce() {
    Page page = chromium.open(app, "/bubbling");
    BoundingBox card = page.locator("#card").boundingBox();

    page.mouse().move(card.x + 5, card.y - 5);
    page.mouse().move(card.x + 5, card.y + card.height + 50, new Mouse.MoveOptions().setSteps(20));

    assertThat(log(page)).hasText("enter leave");
  }

  @Test
  void eventsThatDoNotBubbleReachTheirOwnElementOnly() {
    Page page = chromium.open(app, "/bubbling");

    page.focus("input");
    page.evaluate("scroller.scrollTop = 10");
    assertThat(log(page)).hasText("focus scroll");
    page.evaluate("document.querySelector('details').open = true");
    assertThat(log(page)).hasText("focus scroll toggle");
    page.evaluate("custom.dispatchEvent(new CustomEvent('item-picked', {detail: 'pear'}))");

    assertThat(log(page)).hasText("focus scroll toggle pear");
  }

  @ParameterizedTest(name = "made in the browser: {0}")
  @ValueSource(booleans = {false, true})
  void modifiersWorkInEitherKindOfMarkup(boolean madeInBrowser) {
    // Where the server renders none of the controls, only their code says what the loader needs.
    Page page = chromium.open(app, madeInBrowser ? "/modifiers?empty" : "/modifiers");
    if (madeInBrowser) {
      page.click("#make");
      assertThat(page.locator("#made")).isVisible();
    }

    page.click("#once");
    page.click("#once");
    page.click("#passed");
    String expected = "once parent parent passed parent";
    assertThat(log(page)).hasText(expected);

    for (String key : "x Escape Enter Control+Enter Shift+Enter Space ArrowUp F2".split(" ", -1)) {
      page.press("#keys", key);
    }
    expected += " escape enter ctrl-enter space up f2";
    assertThat(log(page)).hasText(expected);

    page.evaluate(
        """
        for (const text of ['a', 'ab', 'abc']) {
          search.value = text;
          search.dispatchEvent(new Event('input', {bubbles: true}));
        }""");
    expected += " abc";
    assertThat(log(page)).hasText(expected);

    page.dblclick("#menu");
    page.dblclick("#keys");
    page.evaluate("location.hash = 'one'");
    expected += " outside hash";
    assertThat(log(page)).hasText(expected);

    page.click("#remove");
    assertThat(page.locator("#menu")).hasCount(0);
    page.keyboard().press("F2");
    page.click("#make");
    page.click("#passed");
    assertThat(log(page)).hasText(expected + " passed parent");
  }

  @Test
  void lifeCycleEventsComeOnceForEachElement() {
    Page page = chromium.open(app, "/life");
    assertThat(log(page)).hasText("mount idle");

    page.click("button");
    assertThat(log(page)).hasText("mount idle unmount");
    page.click("button");
    assertThat(log(page)).hasText("mount idle unmount mount");
    page.click("button");
    assertThat(log(page)).hasText("mount idle unmount mount unmount");
    page.locator("#far").scrollIntoViewIfNeeded();

    assertThat(log(page)).hasText("mount idle unmount mount unmount visible");
  }

  @Test
  void aFieldThatChangesWithoutAnInputEventStillReachesItsSignal() {
    Page page = chromium.open(app, "/fields");

    page.evaluate(
        """
        const field = document.querySelector('input');
        field.value = 'Grace';
        field.dispatchEvent(new Event('change', {bubbles: true}));""");
    assertThat(log(page)).hasText("Grace s");
    page.evaluate("document.forms[0].reset()");

    assertThat(log(page)).hasText(Pattern.compile("^" + page.inputValue("input") + " s$"));
  }

  @Test
  void fieldsThatTheBrowserRestoresReachTheirSignals() {
    Page page = chromium.open(app, "/fields");
    page.fill("input", "Grace");
    page.selectOption("select", "m");
    // An unload listener keeps the page out of the back/forward cache.
    page.evaluate(
        "() => { addEventListener('unload', () => {}); navigator.locks.request('x', () => new Promise(() => {})); }");

    page.navigate(app.url("/still"));
    page.goBack();

    assertThat(page.locator("input")).hasValue("Grace");
    assertThat(log(page)).hasText("Grace m");
  }
}
