package dev.bose.acceptance.state;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import dev.bose.server.BosePlugin;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls of actions from handlers and resources. */
class ActionTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  private final TestApp app = TestApp.of("actions");

  /** The posts from now on, which go no further until the test resumes them. */
  private static List<Route> hold(Page page) {
    List<Route> held = new ArrayList<>();
    page.route(url -> url.endsWith("?_bose"), held::add);
    return held;
  }

  @Test
  void aBodyHasItsCapturesAndTheRequestOfTheCall() {
    Page page = chromium.open(app, "/");
    page.click("#hello");
    assertThat(page.locator("output")).hasText("Ada \ud83d\ude00 12 the method [1, 2] POST");
  }

  @Test
  void neitherCapturesNorBodiesReachTheBrowser() throws IOException {
    assertThat(app.get("/").body()).doesNotContain("secret-");
    try (Stream<Path> files = Files.walk(app.output().resolve("resources"))) {
      List<Path> scripts = files.filter(file -> file.toString().endsWith(".js")).toList();
      assertThat(scripts).isNotEmpty();
      for (Path script : scripts) {
        assertThat(Files.readString(script)).doesNotContain("secret-", " is taken");
      }
    }
  }

  @Test
  void aSlowCallIsPendingAndHoldsUpNoOtherHandler() {
    Page page = chromium.open(app, "/");
    List<Route> held = hold(page);
    page.click("#hello");
    assertThat(page.locator("#hello")).isDisabled();
    page.click("#open");
    assertThat(page.locator("#twice")).isAttached();
    page.waitForCondition(() -> held.size() == 1);
    held.get(0).resume();
    assertThat(page.locator("#hello")).isEnabled();
  }

  @Test
  void anActionExceptionCarriesItsMessages() {
    Page page = chromium.open(app, "/");
    page.click("#caught");
    assertThat(page.locator("output")).hasText("Ada is taken {name=Ada is taken}");
    assertThat(page.locator("#field")).hasText("Ada is taken");
  }

  @Test
  void anyOtherExceptionLeavesOnlyAReference() {
    Page page = chromium.open(app, "/");
    page.click("#tried");
    assertThat(page.locator("output"))
        .hasText(Pattern.compile("^Something went wrong .*[0-9a-f]{12}"));
    assertThat(page.locator("output")).not().containsText("secret");
  }

  @Test
  void aNetworkFailureIsShownAndNotRetried() {
    Page page = chromium.open(app, "/");
    List<Route> held = hold(page);
    page.click("#mapped");
    page.waitForCondition(() -> held.size() == 1);
    held.get(0).abort();
    assertThat(page.locator("output")).hasText("offline");
    assertThat(page.locator("#error")).hasText("The server could not be reached.");
    assertThat(held).hasSize(1);

    page.unrouteAll();
    page.click("#mapped");
    assertThat(page.locator("output")).hasText("Bo");
    assertThat(page.locator("#error")).isEmpty();
  }

  @Test
  void aReplyThatIsSplitInsideAnEmojiStaysWhole() {
    byte[] reply = "{\"ok\":{\"name\":\"r\",\"state\":{\"r\":\"\ud83d\ude00\"}}}".getBytes(UTF_8);
    int middle = reply.length - 6;
    var firstHalfSeen = new CountDownLatch(1);
    Handler split =
        context -> {
          if (context.method().equals(HandlerType.POST)) {
            var out = context.contentType("application/json").res().getOutputStream();
            out.write(reply, 0, middle);
            out.flush();
            firstHalfSeen.await();
            out.write(reply, middle, reply.length - middle);
            out.close();
            context.skipRemainingHandlers();
          }
        };
    try (TestApp splitting = app.serve((plugin, config) -> config.routes.before(split))) {
      Page page = chromium.open(splitting, "/");
      page.waitForResponse(each -> each.url().endsWith("?_bose"), () -> page.click("#hello"));
      firstHalfSeen.countDown();
      assertThat(page.locator("output")).hasText("\ud83d\ude00");
    } finally {
      firstHalfSeen.countDown();
    }
  }

  @Test
  void aBodyCanBeAMethodReferenceAndCaptureServicesAndActions()
      throws ReflectiveOperationException {
    Object notes = app.classLoader().loadClass("app.Notes").getConstructor().newInstance();
    try (TestApp served = app.serve((plugin, config) -> provide(plugin, notes.getClass(), notes))) {
      Page page = chromium.open(served, "/shapes");
      page.click("button");
      assertThat(page.locator("output")).hasText("[1, 7, t[9223372036854775807][1, two]1.50.252]");
      assertThat(page.context().cookies()).anyMatch(cookie -> cookie.value.equals("yes"));
    }
  }

  private static <T> void provide(BosePlugin plugin, Class<T> type, Object service) {
    plugin.provide(type, type.cast(service));
  }

  @Test
  void eachRowHasItsOwnResourceWhoeverRendersIt() {
    Page page = chromium.open(app, "/rows");
    page.click(".row");
    assertThat(page.locator(".row")).hasText("item 10");
    page.click("#more");
    assertThat(page.locator(".row")).hasText(new String[] {"item 2", "item 10"});
    page.locator(".row").first().click();
    assertThat(page.locator(".row")).hasText(new String[] {"item 20", "item 10"});
  }

  @Test
  void aBodyCanRedirect() {
    Page page = chromium.open(app, "/");
    page.click("#leave");
    assertThat(page).hasURL(app.url("/search"));
  }

  @Test
  void aComponentThatTheBrowserRendersCanMakeAnAction() {
    Page page = chromium.open(app, "/");
    page.click("#open");
    page.click("#twice");
    assertThat(page.locator("#twice")).hasText("twice 42");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/table", "/lazy"})
  void markupArrivesWithItsStylesStateHandlersAndActions(String path) {
    Page page = chromium.open(app, path);
    page.click("button");
    assertThat(page.locator("#likes")).hasText("20");
    assertThat(page.locator("tbody > tr > #likes")).hasCSS("color", "rgb(1, 2, 3)");
    page.dblclick("#likes");
    assertThat(page.locator("#likes")).hasText("21");
    page.click("#save");
    assertThat(page.locator("#save")).hasText("save saved 21 on 2");
  }

  @Test
  void aResourceIsPaintedByTheServer() {
    assertThat(app.get("/search").body().replaceAll("<[^>]*>", "")).contains("a1a2", "a!");
  }

  @Test
  void anOldAnswerNeverReplacesANewerOne() {
    Page page = chromium.open(app, "/search");
    List<Route> held = hold(page);
    page.fill("input", "old");
    page.waitForCondition(() -> held.size() == 1);
    assertThat(page.locator("#pending")).hasText("true true");
    page.fill("input", "new");
    page.waitForCondition(() -> held.size() == 2);

    held.get(1).resume();
    assertThat(page.locator("li")).hasText(new String[] {"new1", "new2"});
    assertThat(page.locator("#pending")).hasText("false true");
    page.waitForRequestFinished(() -> held.get(0).resume());
    page.waitForCondition(() -> held.size() == 3);
    held.get(2).resume();
    assertThat(page.locator("#loud")).hasText("new!");
    assertThat(page.locator("li")).hasText(new String[] {"new1", "new2"});
    assertThat(page.locator("#pending")).hasText("false false");
  }

  @Test
  void anErrorPassesThroughToDerivedResourcesAndClears() {
    Page page = chromium.open(app, "/search");
    page.fill("input", "bad");
    assertThat(page.locator("#error")).hasText("No such thing|No such thing");
    assertThat(page.locator("li")).hasText(new String[] {"a1", "a2"});
    page.fill("input", "b");
    assertThat(page.locator("#loud")).hasText("b!");
    assertThat(page.locator("#error")).hasText("|");
  }
}
