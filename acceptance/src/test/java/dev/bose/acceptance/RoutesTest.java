package dev.bose.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bose.Bose;
import dev.bose.server.BosePlugin;
import dev.bose.server.Request;
import io.javalin.http.UnauthorizedResponse;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.ZoneId;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutesTest {
  private final TestApp app = TestApp.of("routes");

  private HttpResponse<String> send(String method, String path) {
    return app.send(
        app.request(path).method(method, BodyPublishers.noBody()), BodyHandlers.ofString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /                          | <main><p>home</p></main>
          /order-history             | <p>orders</p>
          /order-history/?x=1        | <p>orders</p>
          /about                     | About</h1>
          /getting-started           | <p>Start</p>
          /blog                      | <main><article><p>blog</p></article></main>
          /blog/latest               | <p>latest</p>
          /blog/hello/               | <p>slug hello</p>
          /blog/v1.2.js?x=1          | <p>slug v1.2.js</p>
          /blog/a%2Fb                | <p>slug a/b</p>
          /blog/%2541                | <p>slug %41</p>
          /blog/a+b%20c;d            | <p>slug a+b c;d</p>
          /blog/%F0%9F%98%80%3Cb     | <p>slug 😀&lt;b</p>
          /blog/latest/a%2Fb         | <p>rest [latest, a/b]</p>
          /docs                      | <p>docs </p>
          /docs/a/b%20c              | <p>docs a/b c</p>
          /users/7/edit              | <p>edit 8</p>
          /on/2030-02-01/friday      | <p>FRIDAY 2030</p>
          """)
  void theMostSpecificPageAnswers(String path, String expected) {
    var response = app.get(path);
    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.headers().firstValue("Content-Type")).contains("text/html;charset=utf-8");
    assertThat(response.body()).contains(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/nope",
        "/badge",
        "/layout",
        "/not-found",
        "/OrderHistory",
        "/users/x/edit",
        "/users/+7/edit",
        "/users/%D9%A7/edit",
        "/users/2147483648/edit",
        "/on/2030-02-30/friday",
        "/on/2030-02-01/someday",
        "/docs/a/..%2F..%2Fb",
        "/%61dmin"
      })
  void whatMatchesNothingGetsThe404Page(String path) {
    var response = app.get(path);
    assertThat(response.statusCode()).isEqualTo(404);
    assertThat(response.body()).contains("<main><p>nothing here</p></main>");
  }

  @Test
  void theNearest404PageIsUsed() {
    var response = app.get("/blog/gone");
    assertThat(response.statusCode()).isEqualTo(404);
    assertThat(response.body()).contains("<main><article><p>no such post</p></article></main>");
  }

  @Test
  void aFailureGivesThe500PageAndOnlyAnId() {
    var response = app.get("/broken");
    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(response.body())
        .containsPattern("<main><p>sorry \\p{XDigit}{12}</p>")
        .doesNotContain("swordfish");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/?break", "/nope?break"})
  void the500PageDoesWithoutABrokenLayout(String path) {
    var response = app.get(path);
    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(response.body()).contains("sorry").doesNotContain("<main>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/moved?to=/about", "/nope", "/broken", "/robots.txt"})
  void headHasTheStatusAndTypeOfGet(String path) {
    var get = app.get(path);
    var head = send("HEAD", path);
    assertThat(head.statusCode()).isEqualTo(get.statusCode());
    assertThat(head.headers().allValues("Content-Type"))
        .isEqualTo(get.headers().allValues("Content-Type"));
    assertThat(head.body()).isEmpty();
  }

  @Test
  void otherMethodsAreNotAllowed() {
    var response = send("POST", "/about/");
    assertThat(response.statusCode()).isEqualTo(405);
    assertThat(response.headers().firstValue("Allow")).contains("GET, HEAD");
  }

  @Test
  void aRedirectEncodesWhatAHeaderCannotHold() {
    var response = app.get("/moved?to=/blog/%C3%A9%20%0D%0AX:%2541");
    assertThat(response.statusCode()).isEqualTo(302);
    assertThat(response.headers().firstValue("Location")).contains("/blog/%C3%A9%20%0D%0AX:%41");
  }

  @ParameterizedTest
  @CsvSource({"visitor,302", "javalin,302", "hidden,404", "thrown,401", "status,403", "result,200"})
  void aGuardThatRefusesHidesItsWholeFolder(String who, int status) {
    for (String path : new String[] {"/admin", "/admin/", "/admin/deep", "/admin/nope"}) {
      var response = app.get(path, "Who", who);
      assertThat(response.statusCode()).as(path).isEqualTo(status);
      assertThat(response.body()).doesNotContain("secret");
    }
  }

  @Test
  void aGuardLetsTheRightVisitorsIn() {
    assertThat(app.get("/admin/deep", "Who", "admin").body()).contains("deep secret");
    assertThat(app.get("/users/13/edit").statusCode()).isEqualTo(403);
  }

  @Test
  void theAppsOwnRoutesWinAndItsHandlersApplyToPages() {
    try (TestApp mixed =
        app.serve(
            (plugin, config) -> {
              config.routes.get("/about", context -> context.result("mine"));
              config.routes.get("/old", context -> Request.redirect("/new"));
              config.routes.get("/hidden", context -> Request.notFound());
              config.routes.before(context -> Bose.setSSRContext(Map.of("user", "Ada")));
              config.routes.after(context -> context.header("After", context.path()));
              config.routes.beforeMatched(
                  "/blog/*",
                  context -> {
                    throw new UnauthorizedResponse();
                  });
            })) {
      assertThat(mixed.get("/about").body()).isEqualTo("mine");
      assertThat(mixed.get("/old").headers().firstValue("Location")).contains("/new");
      assertThat(mixed.get("/hidden").body()).contains("nothing here");
      assertThat(mixed.get("/seeded").body()).contains("<p>Ada</p>");
      assertThat(mixed.get("/seeded").headers().firstValue("After")).contains("/seeded");
      assertThat(mixed.get("/blog/hello").statusCode()).isEqualTo(401);
      var json = mixed.get("/api/nope", "Accept", "application/json");
      assertThat(json.statusCode()).isEqualTo(404);
      assertThat(json.body()).startsWith("{");
    }
    assertThat(app.get("/seeded").body()).contains("<p>nobody</p>");
  }

  @Test
  void theAppsOwnRoutesCanRenderHtml() {
    try (TestApp mixed =
        app.serve(
            (plugin, config) -> {
              config.routes.get(
                  "/whole", ctx -> BosePlugin.render(ctx, () -> Bose.raw("<p>a</p>")));
              config.routes.get(
                  "/part",
                  ctx ->
                      ctx.async(
                          () ->
                              BosePlugin.renderFragment(
                                  ctx, () -> Bose.raw("<p>" + Request.context().path() + "</p>"))));
            })) {
      assertThat(mixed.get("/whole").body()).startsWithIgnoringCase("<!doctype html>");
      assertThat(mixed.get("/part").body()).isEqualTo("<p>/part</p>");
    }
  }

  @Test
  void servicesAreInjectedAndAMissingOneStopsTheStart() {
    String page =
        """
        package app.pages;
        public class Index {
          static dev.bose.Html page(java.time.ZoneId zone) {
            return dev.bose.Bose.raw(zone + " " + dev.bose.server.Request.service(String.class));
          }
        }
        """;
    Map<String, String> sources = Map.of("app/pages/Index.java", page);
    assertThatThrownBy(() -> TestApp.of(sources))
        .hasMessageContaining("app/pages/Index.java takes a java.time.ZoneId")
        .hasMessageContaining("provide(ZoneId.class");
    try (TestApp provided =
        TestApp.serve(
            sources,
            (plugin, config) ->
                plugin.provide(ZoneId.class, ZoneId.of("Asia/Tokyo")).provide(String.class, "b"))) {
      assertThat(provided.get("/").body()).contains("Asia/Tokyo b");
    }
  }
}
