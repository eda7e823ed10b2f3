package dev.bose.acceptance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.http.ForbiddenResponse;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the server refuses before an action runs. */
class ActionSafetyTest {
  private static final Pattern TOKEN = Pattern.compile("name=\"_bose\" value=\"([^\"]+)");
  private static final String ACCOUNT = "/accounts/1";
  private static final String URL_ENCODED = "application/x-www-form-urlencoded";
  private static final String MULTIPART = "multipart/form-data; boundary=B";

  private final TestApp app = TestApp.of("forms");

  private static String token(TestApp served, String path) {
    Matcher token = TOKEN.matcher(served.get(path).body());
    assertThat(token.find()).isTrue();
    return token.group(1);
  }

  /** A long body has no declared length, so its limit must be noticed while reading. */
  private static HttpResponse<String> post(
      TestApp served, String path, String type, String body, String... headers) {
    HttpRequest.Builder request =
        served
            .request(path + "?_bose")
            .header("Content-Type", type)
            .header("Bose", type.equals("text/plain") ? "call" : "form")
            .POST(
                body.length() < 2000
                    ? BodyPublishers.ofString(body, ISO_8859_1)
                    : BodyPublishers.ofInputStream(
                        () -> new ByteArrayInputStream(body.getBytes(ISO_8859_1))));
    return served.send(
        headers.length == 0 ? request : request.headers(headers), BodyHandlers.ofString());
  }

  private static HttpResponse<String> pay(
      TestApp served, String path, String token, String... headers) {
    return post(served, path, URL_ENCODED, "amount=5&_bose=" + token, headers);
  }

  private static String part(String name, String content) {
    return "--B\r\nContent-Disposition: form-data; name=" + name + "\r\n\r\n" + content + "\r\n";
  }

  @Test
  void aTokenWorksOnlyUnchangedAndAtItsOwnPath() {
    String token = token(app, ACCOUNT);
    assertThat(app.get(ACCOUNT).body()).doesNotContain("ledger");
    var paid = pay(app, ACCOUNT, token);
    assertThat(paid.body()).contains("5 to ledger-1");
    assertThat(paid.headers().firstValue("Cache-Control")).contains("no-store");
    assertThat(pay(app, ACCOUNT + "/", token).statusCode()).isEqualTo(200);

    String changed =
        token.substring(0, 30) + (token.charAt(30) == 'A' ? 'B' : 'A') + token.substring(31);
    assertThat(pay(app, ACCOUNT, changed).statusCode()).isEqualTo(403);
    assertThat(pay(app, ACCOUNT, "").statusCode()).isEqualTo(403);
    for (String other : new String[] {"/accounts/2", "/signup", "/nowhere", "/%61ccounts/1"}) {
      assertThat(pay(app, other, token).statusCode()).as(other).isEqualTo(403);
    }
  }

  @Test
  void anotherServerAcceptsTheTokenAndRunsItsOwnHandlers() {
    String token = token(app, ACCOUNT);
    try (TestApp other =
        app.serve(
            (plugin, config) ->
                config.routes.beforeMatched(
                    "/accounts/*",
                    context -> {
                      if (context.header("Blocked") != null) {
                        throw new ForbiddenResponse();
                      }
                    }))) {
      assertThat(pay(other, ACCOUNT, token).body()).contains("ledger-1");
      assertThat(pay(other, ACCOUNT, token, "Blocked", "yes").statusCode()).isEqualTo(403);
    }
  }

  @ParameterizedTest
  @CsvSource({"redirect,200,'\"redirect\":\"/signup\"'", "status,401,Unauthorized", "hide,404,Not"})
  void guardsRunAgainOnEveryCall(String refusal, int status, String text) {
    var response = pay(app, ACCOUNT, token(app, ACCOUNT), "Refuse", refusal);
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.body()).contains(text).doesNotContain("ledger");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          200 | Sec-Fetch-Site same-origin Origin https://public.example
          403 | Sec-Fetch-Site cross-site Origin https://other.example
          403 | Sec-Fetch-Site same-site Origin https://sub.public.example
          403 | Origin https://other.example
          403 | Origin null
          403 | Origin http://127.0.0.1:1
          200 | Origin SELF
          200 | Origin https://public.example X-Forwarded-Host public.example:443
          200 | Origin https://public.example Forwarded for=1.2.3.4;host="public.example"
          403 | Origin https://other.example X-Forwarded-Host public.example
          200 | Sec-Fetch-Site cross-site Origin https://partner.example
          """)
  void crossSitePostsAreRefused(int status, String headers) {
    try (TestApp served =
        app.serve((plugin, config) -> plugin.trustOrigin("https://Partner.example/"))) {
      String[] sent = headers.replace("SELF", served.url("")).split(" ", -1);
      assertThat(pay(served, ACCOUNT, token(served, ACCOUNT), sent).statusCode()).isEqualTo(status);
    }
  }

  @Test
  void limitsGive400Or413() {
    try (TestApp small =
        app.serve(
            (plugin, config) -> {
              config.http.maxRequestSize = 2000;
              plugin.maxUploadSize(5000).maxFields(5).maxDepth(3).maxNumberLength(10);
            })) {
      String token = token(small, ACCOUNT);
      String form = "_bose=" + token + "&amount=";
      String parts = part("_bose", token) + part("amount", "5");
      String file = "f; filename=a";
      String[][] cases = {
        {URL_ENCODED, form + "5&a=" + "x".repeat(2000), "413", "2000 bytes"},
        {URL_ENCODED, form + "5&a&b&c&d", "400", "more than 5 fields"},
        {URL_ENCODED, form + "12345678901", "400", "longer than 10"},
        {URL_ENCODED, form + "%ff", "400", "UTF-8"},
        {"text/plain", token + "\n[[[[1]]]]", "400", "deeper than 3"},
        {"text/plain", token + "\n[12345678901]", "400", "longer than 10"},
        {"text/plain", token + "\n[\"5\"] []", "400", "one JSON value"},
        {"text/plain", token + "\n{\"@class\":\"java.io.File\"}", "400", "action's type"},
        {"text/plain", token + "\n[\"-5\"]", "422", "must be greater than 0"},
        {"application/json", "{}", "400", "not a form"},
        {MULTIPART, parts + part(file, "x".repeat(3000)) + "--B--", "200", "ledger"},
        {MULTIPART, parts + part(file, "x".repeat(6000)) + "--B--", "413", "5000 bytes"},
        {MULTIPART, parts + part("a", "x".repeat(3000)) + "--B--", "413", "2000 bytes"},
        {MULTIPART, parts + part("a", "").repeat(4) + "--B--", "400", "more than 5 fields"},
        {MULTIPART, parts, "400", "incomplete"},
      };
      for (String[] sent : cases) {
        var response = post(small, ACCOUNT, sent[0], sent[1]);
        assertThat(response.statusCode() + " " + response.body())
            .startsWith(sent[2])
            .contains(sent[3]);
      }
    }
  }

  @Test
  void fuzzedMultipartBodiesNeverFailTheServer() {
    String whole =
        part("_bose", token(app, ACCOUNT))
            + part("amount", "5")
            + part("f; filename=\"a\"", "x")
            + "--B--";
    String[] pieces = {
      "", "\r\n", "--B", "\"", ";", "=", "\u00ff", "\0", "-", ":", "filename=", "\\"
    };
    Random random = new Random(6);
    Set<Integer> statuses = new HashSet<>();
    for (int round = 0; round < 400; round++) {
      StringBuilder body = new StringBuilder(whole);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(body.length());
        body.replace(at, at + random.nextInt(6), pieces[random.nextInt(pieces.length)]);
      }
      int status = post(app, ACCOUNT, MULTIPART, body.toString()).statusCode();
      assertThat(status).as(body.toString()).isIn(200, 400, 403, 422);
      statuses.add(status);
    }
    assertThat(statuses).contains(200, 400, 403, 422);
  }
}
