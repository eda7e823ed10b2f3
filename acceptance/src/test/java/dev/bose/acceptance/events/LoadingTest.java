package dev.bose.acceptance.events;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.WaitUntilState;
import dev.bose.Html;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import dev.bose.server.BosePlugin;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Events while their code is absent, slow, failing or gone. */
class LoadingTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  private final TestApp app = TestApp.of("events");

  @Test
  void aPageWithNothingInteractiveHasNoScript() {
    assertThat(app.get("/still").body()).contains("Nothing to do").doesNotContain("<script");
  }

  @Test
  void aClickCountsWhileTheRestOfThePageIsStillOnItsWay() {
    String[] halves = app.get("/stall").body().split("<hr>", 2);
    var rest = new CountDownLatch(1);
    try (TestApp stalling =
        app.serve(
            (plugin, config) -> {
              config.routes.get(
                  "/halves",
                  context -> {
                    context.contentType("text/html;charset=utf-8");
                    var out = context.res().getOutputStream();
                    out.write(halves[0].getBytes(UTF_8));
                    out.flush();
                    rest.await();
                    out.write(halves[1].getBytes(UTF_8));
                  });
            })) {
      Page page = chromium.newPage();
      try {
        page.navigate(
            stalling.url("/halves"),
            new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
        page.click("button");
        assertThat(page.locator("#before")).hasText("1");
      } finally {
        rest.countDown();
      }

      assertThat(page.locator("#after")).hasText("1");
      assertThat(page.locator("#double")).hasText("Twice: 2");
    }
  }

  @Test
  void clicksBeforeTheChunkArrivesAllCount() {
    Page page = chromium.open(app, "/");
    var scripts = new HeldRequests(page, "/_bose/");

    page.click("button", new Page.ClickOptions().setClickCount(20));
    scripts.release();

    assertThat(page.locator("span")).hasText("20");
  }

  @Test
  void handlersRunInTheOrderOfTheirEventsWhicheverChunkComesFirst() {
    Page page = chromium.open(app, "/order");
    var chunkA = new HeldRequests(page, HeldRequests.chunkOf(page, "#a", "click"));
    String chunkB = HeldRequests.chunkOf(page, "#b", "click");

    page.click("#a");
    page.waitForResponse(response -> response.url().contains(chunkB), () -> page.click("#b"));
    page.click("#a");
    chunkA.release();

    assertThat(page.locator("output")).hasText("A B A");
  }

  @Test
  void aQueuedHandlerSeesTheFieldAsItWasAtItsEvent() {
    Page page = chromium.open(app, "/order");
    var scripts = new HeldRequests(page, "/_bose/");

    page.locator("#text").pressSequentially("abc");
    page.check("#box");
    page.uncheck("#box");
    scripts.release();

    assertThat(page.locator("output")).hasText("a ab abc true false");
  }

  @Test
  void aHandlerThatWaitsHoldsUpNoOther() {
    Page page = chromium.open(app, "/order");

    page.click("#slow");
    page.click("#b");

    assertThat(page.locator("output")).hasText("start B end");
  }

  @Test
  void aHandlerThatThrowsIsReportedAndTheNextRuns() {
    Page page = chromium.open(app, "/order");
    page.evaluate(
        "addEventListener('bose:error', e => document.title = e.detail.getMessage?.() ?? e.detail.message)");

    page.click("#broken");
    page.click("#a");

    assertThat(page.locator("output")).hasText("A");
    assertThat(page).hasTitle("broken on purpose");
    assertThat(chromium.takeErrors()).hasSize(1);
  }

  @Test
  void copyingWorksOnTheFirstClickWithASlowChunk() {
    Page page = chromium.open(app, "/order");
    var scripts = new HeldRequests(page, "/_bose/");

    page.click("#copy");
    scripts.await(2);
    scripts.release();

    assertThat(page.locator("output")).hasText("copied");
    page.context().grantPermissions(List.of("clipboard-read"));
    assertThat(page.evaluate("navigator.clipboard.readText()")).isEqualTo("some text");
  }

  @Test
  void afterAFailedRequestTheNextClickTriesAgain() {
    for (String failing : List.of("/_bose/chunk_", "/_bose/(?!chunk_)")) {
      Page page = chromium.open(app, "/");
      page.route(Pattern.compile(failing), Route::abort, new Page.RouteOptions().setTimes(1));
      page.evaluate("addEventListener('bose:error', () => document.title = 'failed')");

      page.dispatchEvent("button", "click");
      assertThat(page).hasTitle("failed");
      page.click("button");

      assertThat(page.locator("span")).hasText("1");
      assertThat(chromium.takeErrors()).hasSize(1);
    }
  }

  @Test
  void aChunkThatADeployRemovedReloadsThePage() {
    Page page = chromium.newPage();
    String old = app.get("/").body().replaceAll("bose:on:click=\"\\w+", "bose:on:click=\"00000000");
    page.route(
        app.url("/"),
        route -> route.fulfill(new Route.FulfillOptions().setContentType("text/html").setBody(old)),
        new Page.RouteOptions().setTimes(1));
    page.navigate(app.url("/"));

    page.click("button");
    page.waitForFunction("performance.getEntriesByType('navigation')[0].type === 'reload'");
    page.click("button");

    assertThat(page.locator("span")).hasText("1");
    assertThat(chromium.takeErrors()).hasSize(1);
  }

  @Test
  void aChunkThatStaysMissingReloadsOnlyOnce() {
    Page page = chromium.newPage();
    var loads = new ArrayList<String>();
    page.onLoad(loaded -> loads.add(loaded.url()));
    page.route("**/chunk_*", route -> route.fulfill(new Route.FulfillOptions().setStatus(404)));
    page.navigate(app.url("/"));

    page.click("button");
    page.waitForCondition(() -> loads.size() == 2);
    page.evaluate("navigation.addEventListener('navigate', () => document.title = 'reloading')");
    for (int i = 0; i < 2; i++) {
      page.waitForResponse(
          response -> response.request().resourceType().equals("fetch"),
          () -> page.click("button"));
    }

    assertThat(page).hasTitle("Counter");
    assertThat(loads).hasSize(2);
    assertThat(chromium.takeErrors()).isNotEmpty();
  }

  @Test
  void thePageGoesOnAfterTheBackForwardCache() {
    Page page = chromium.open(app, "/");
    page.click("button", new Page.ClickOptions().setClickCount(3));
    assertThat(page.locator("span")).hasText("3");

    // Playwright loses sight of a restored page, so the page clicks and reports for itself.
    page.evaluate(
        """
        addEventListener('pageshow', () => {
          const span = document.querySelector('span');
          new MutationObserver(() => location = '/still?count=' + span.textContent)
              .observe(span, {childList: true, characterData: true, subtree: true});
          document.querySelector('button').click();
        })""");
    page.navigate(app.url("/still"));
    page.evaluate("history.back()");

    assertThat(page).hasURL(app.url("/still?count=4"));
  }

  @Test
  void markupInsertedLaterJoinsTheRunningLoader() {
    try (TestApp withFragment =
        app.serve(
            (plugin, config) ->
                config.routes.get(
                    "/fragment", context -> BosePlugin.renderFragment(context, this::fragment)))) {
      for (String path : List.of("/", "/still")) {
        Page page = chromium.open(withFragment, path);
        page.evaluate(
            """
            async () => document.body.append(
                document.createRange().createContextualFragment(await (await fetch('/fragment')).text()))""");

        page.dblclick("#add");
        assertThat(page.locator("#total")).hasText("30");
        if (path.equals("/")) {
          page.dblclick("#add");
          page.getByText("+").click();
          assertThat(page.locator("span")).hasText("1");
          assertThat(page.locator("#total")).hasText("30");
        }
      }
    }
  }

  @Test
  void aStrictPolicyAndAPrefixChangeNothing() {
    try (TestApp strict =
        app.serve((plugin, config) -> plugin.contentSecurityPolicy().basePath("/shop"))) {
      Page page = chromium.open(strict, "/shop/");

      page.click("button");

      assertThat(page.locator("span")).hasText("1");
    }
  }

  private Html fragment() throws ReflectiveOperationException {
    return (Html) app.classLoader().loadClass("app.Fragments").getMethod("twoRoots").invoke(null);
  }
}
