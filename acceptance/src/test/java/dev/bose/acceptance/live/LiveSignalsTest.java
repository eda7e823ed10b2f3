package dev.bose.acceptance.live;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.Cookie;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LiveSignalsTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  private final TestApp app = TestApp.of("live").serve((plugin, config) -> plugin.inMemoryStore());

  @AfterEach
  void stop() {
    app.close();
  }

  private static boolean isStream(Request request) {
    return "live".equals(request.headers().get("bose"));
  }

  private Page openFollowing(BrowserContext visitor, String path) {
    Page page = visitor.newPage();
    page.waitForResponse(
        response -> isStream(response.request()), () -> page.navigate(app.url(path)));
    return page;
  }

  private BrowserContext visitor() {
    return chromium.newContext(new Browser.NewContextOptions());
  }

  @Test
  void aWriteReachesEveryPageWithOnlyTheFieldsThatItReads() {
    Page first = chromium.open(app, "/");
    Page second = chromium.open(app, "/");
    first.click("#bump");
    assertThat(second.locator("#count")).hasText("1");
    second.click("#add");
    assertThat(first.locator("li")).hasText(new String[] {"note 0"});
    Assertions.assertThat(app.get("/").body()).contains("note 0").doesNotContain("hidden text");
  }

  @Test
  void aChangeBeforeTheStreamOpensIsCaughtUpAfterA502() {
    Page page = chromium.newPage();
    List<Route> refused = new ArrayList<>();
    page.route(
        "**/*_bose",
        route -> {
          if (refused.isEmpty()) {
            refused.add(route);
            app.get("/bump?times=3");
            route.fulfill(new Route.FulfillOptions().setStatus(502));
          } else {
            route.resume();
          }
        });
    page.navigate(app.url("/"));
    assertThat(page.locator("#count")).hasText("3");
    Assertions.assertThat(refused).hasSize(1);
  }

  @Test
  void aHiddenTabGivesUpItsConnectionAndCatchesUp() {
    Page page = openFollowing(visitor(), "/");
    String show =
        "state => { Object.defineProperty(document, 'visibilityState', {value: state, configurable: true});"
            + " document.dispatchEvent(new Event('visibilitychange')) }";
    List<Request> dropped = new ArrayList<>();
    page.onRequestFailed(dropped::add);
    page.evaluate(show, "hidden");
    page.waitForCondition(() -> !dropped.isEmpty());
    app.get("/bump?times=2");
    assertThat(page.locator("#count")).hasText("0");
    page.evaluate(show, "visible");
    assertThat(page.locator("#count")).hasText("2");
  }

  @Test
  void everyEventIsHeardEvenIfEqual() {
    Page page = openFollowing(visitor(), "/");
    page.click("#bump");
    assertThat(page.locator("#count")).hasText("1");
    page.click("#shout");
    assertThat(page.locator("#heard")).hasText("hey hey");
  }

  @Test
  void aValueGoesBackToItsInitialOneWhenItExpires() {
    Page page = openFollowing(visitor(), "/");
    page.click("#flash");
    assertThat(page.locator("#notice")).hasText("saved");
    assertThat(page.locator("#notice")).hasText("none");
  }

  @Test
  void aSessionSpansTabsAndSurvivesRenewal() {
    BrowserContext ann = visitor();
    Page first = openFollowing(ann, "/cart");
    Page second = openFollowing(ann, "/cart");
    Page stranger = openFollowing(visitor(), "/cart");
    first.click("#add");
    assertThat(second.locator("output")).hasText("1");
    Cookie before = ann.cookies().get(0);
    Assertions.assertThat(before.httpOnly).isTrue();
    first.click("#sign-in");
    first.waitForCondition(() -> !ann.cookies().get(0).value.equals(before.value));
    second.click("#add");
    assertThat(first.locator("output")).hasText("2");
    Assertions.assertThat(app.get("/cart", "Cookie", before.name + "=" + before.value).body())
        .contains(">0</output>");
    first.click("#sign-out");
    assertThat(second.locator("output")).hasText("0");
    assertThat(stranger.locator("output")).hasText("0");
  }

  @Test
  void aPageThatOnlyReadsOpensNothing() {
    var response = app.get("/quiet");
    Assertions.assertThat(response.body()).contains("0 0").doesNotContain("<script");
    Assertions.assertThat(response.headers().allValues("Set-Cookie")).isEmpty();
  }

  @Test
  void aTicketWorksOnlyOnItsRouteAndPastItsGuards() {
    Page page = chromium.newPage();
    String tickets =
        page.waitForRequest(LiveSignalsTest::isStream, () -> page.navigate(app.url("/")))
            .postData();
    Assertions.assertThat(follow("/?_bose", tickets)).isEqualTo(200);
    Assertions.assertThat(follow("/cart?_bose", tickets)).isEqualTo(410);
    Assertions.assertThat(follow("/?_bose", tickets.substring(0, tickets.length() - 2)))
        .isEqualTo(410);
    Assertions.assertThat(follow("/?refuse&_bose", tickets)).isEqualTo(403);
  }

  private int follow(String path, String tickets) {
    var request =
        app.request(path)
            .header("Bose", "live")
            .header("Accept", "text/event-stream")
            .POST(HttpRequest.BodyPublishers.ofString(tickets));
    var response = app.send(request, HttpResponse.BodyHandlers.ofLines());
    response.body().close();
    return response.statusCode();
  }

  @Test
  void anUnreadableValueIsReportedAndKept() {
    app.get("/bump?times=4");
    Assertions.assertThat(app.get("/retyped").statusCode()).isEqualTo(500);
    Assertions.assertThat(app.get("/quiet").body()).contains("4 0");
  }

  @Test
  void theBrowserCannotWrite() {
    List<Problem> problems =
        TestApp.problems(
            Map.of(
                "app/Bad.java",
                """
                package app;
                import static dev.bose.Bose.*;
                import static dev.bose.server.Request.*;
                import dev.bose.*;
                class Bad {
                  static Html page() { return button(useShared(0, "n")); }
                  static Html button(Signal<Integer> n) { return html("<p bose:on:click='n.set(1)'></p>"); }
                  static Html field() { var s = useSession("", "s"); return html("<input bose:bind='s'>"); }
                  static Handler late() { return $(() -> useShared(0, "n").get()); }
                }
                """));
    Assertions.assertThat(problems)
        .extracting(Problem::code)
        .containsExactly(
            ErrorCode.SERVER_SIGNAL_WRITTEN,
            ErrorCode.SERVER_SIGNAL_WRITTEN,
            ErrorCode.SERVER_SIGNAL_IN_BROWSER);
  }
}
