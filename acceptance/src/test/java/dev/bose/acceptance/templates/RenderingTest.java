package dev.bose.acceptance.templates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.acceptance.TestApp;
import java.net.URLEncoder;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenderingTest {
  private static final TestApp APP = TestApp.of("templates");

  static Document get(String path) {
    var response = APP.get(path);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return Jsoup.parse(response.body());
  }

  private static Document echo(String text) {
    return get("/echo?v=" + URLEncoder.encode(text, UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "O'Brien \"x\" &amp; <b>",
        "</textarea></title></pre><script>alert(1)</script>",
        "\nleading newline",
        "a\r\nb",
        "é 漢 😀 \u2028",
        "${x} <!-- -->"
      })
  void textStaysText(String text) {
    assertEchoes(text);
  }

  @Test
  void seededTextStaysText() {
    String[] pieces = {
      "<", ">", "&", "\"", "'", "\n", "\r", " ", "=", "/", "é", "😀", "&lt;", "a", "-->"
    };
    Random random = new Random(7);
    for (int round = 0; round < 60; round++) {
      StringBuilder text = new StringBuilder("x");
      random.ints(8, 0, pieces.length).forEach(i -> text.append(pieces[i]));
      assertEchoes(text.toString());
    }
  }

  private static void assertEchoes(String text) {
    Document page = echo(text);
    assertThat(page.expectFirst("#text").wholeText()).isEqualTo(text);
    assertThat(page.expectFirst("pre").wholeText()).isEqualTo(text);
    assertThat(page.expectFirst("title").wholeText()).isEqualTo(text);
    // jsoup keeps the newline that a browser drops after <textarea>.
    assertThat(page.expectFirst("textarea").wholeText()).isIn(text, "\n" + text);
    Element attributes = page.expectFirst("#attributes");
    assertThat(attributes.attributes().size()).isEqualTo(4);
    assertThat(attributes.attr("title")).isEqualTo(text);
    assertThat(attributes.attr("data-single")).isEqualTo("[" + text + "]");
    assertThat(attributes.attr("data-bare")).isEqualTo(text);
    assertThat(page.select("script")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javascript:alert(1)",
        " JaVa\tScript:alert(1)",
        "data:text/html,<b>",
        "vbscript:x"
      })
  void aUrlThatRunsCodeIsDisarmed(String url) {
    Document page = echo(url);
    assertThat(page.expectFirst("#whole").attr("href")).isEqualTo("about:invalid#blocked");
    assertThat(page.expectFirst("#halves").attr("href")).isEqualTo("about:invalid#blocked");
  }

  @Test
  void ordinaryUrlsPass() {
    assertThat(echo("https://a.example/b?c=d&e").expectFirst("#whole").attr("href"))
        .isEqualTo("https://a.example/b?c=d&e");
  }

  @Test
  void aHoleInAUrlIsOneSegmentOrValue() {
    assertThat(echo("a/b?c&d é").expectFirst("#parts").attr("href"))
        .isEqualTo("/find/a%2Fb%3Fc%26d%20%C3%A9?q=a%2Fb%3Fc%26d%20%C3%A9");
  }

  @Test
  void aStyleValueCannotLeaveItsDeclaration() {
    assertThat(echo("rgb(1, 2, 3)").expectFirst("#style").attr("style"))
        .isEqualTo("color: rgb(1, 2, 3)");
    assertThat(echo("red; background: url(/x)").expectFirst("#style").attr("style"))
        .isEqualTo("color: invalid");
  }

  @Test
  void valuesPrintAsJavaPrintsThem() {
    assertThat(get("/values").select("li").eachText())
        .containsExactly(
            "[]",
            "-7 9007199254740993 x true",
            "1.0 1.0E7 0.30000000000000004 2.0E23 -12.5 0.1",
            "$5 ${x}",
            "} a\"b",
            "[1, 2]",
            "© <");
  }

  @Test
  void booleanAttributesComeAndGo() {
    Document page = get("/values");
    assertThat(page.expectFirst("#on").hasAttr("disabled")).isTrue();
    assertThat(page.expectFirst("#off").hasAttr("disabled")).isFalse();
    assertThat(page.expectFirst("#off").attr("aria-pressed")).isEqualTo("false");
    assertThat(page.expectFirst("#off").className()).isEqualTo("a b c");
  }

  @Test
  void branchesLoopsAndComponentsRenderOnce() {
    Document page = get("/flow");
    assertThat(page.select("#sizes > *").eachText()).containsExactly("small", "medium", "large");
    assertThat(page.select("#evens i").eachText()).containsExactly("2", "4");
    assertThat(page.expectFirst("#pairs").text()).isEqualTo("a=1;b=2;");
    assertThat(page.expectFirst("#pattern").text()).isEqualTo("4");
    assertThat(page.select("#counted b").eachText()).containsExactly("0", "1", "2");
    assertThat(page.select("#nested u").eachText()).containsExactly("x", "y");
    assertThat(page.select("section.card > h2, section.card > em").eachText())
        .containsExactly("A <title>", "child");
    assertThat(page.select("table > tbody > tr > td").eachText()).containsExactly("1", "2");
    assertThat(page.select("template, script")).isEmpty();
    assertThat(page.html()).doesNotContain("bose:");
  }

  @Test
  void aPageOverridesItsLayoutsHead() {
    Document page = get("/shell/inner");
    assertThat(page.select("head > title").eachText()).containsExactly("Page");
    assertThat(page.select("head > meta[name=description]").eachAttr("content"))
        .containsExactly("page");
    assertThat(page.select("head > meta[name=author]").eachAttr("content"))
        .containsExactly("layout");
    assertThat(page.select("head > link[rel=icon]")).hasSize(1);
    assertThat(page.select("body svg > title").eachText()).containsExactly("Drawing");
    assertThat(page.select("body meta, body link")).isEmpty();
  }

  @Test
  void aPageGetsOnlyItsOwnStyles() {
    Document page = get("/styled");
    String scoped = page.expectFirst("p").className();
    assertThat(page.select("link[rel=stylesheet]")).hasSize(1);
    assertThat(APP.get(page.expectFirst("link").attr("href")).body()).contains("." + scoped);
    assertThat(get("/flow").select("link")).isEmpty();
  }

  @Test
  void aStackTraceShowsTheAuthorsLines() throws Exception {
    var page = APP.classLoader().loadClass("app.Failing").getMethod("render");
    Throwable failure =
        org.assertj.core.api.Assertions.catchThrowable(() -> page.invoke(null)).getCause();
    assertThat(failure.getStackTrace())
        .filteredOn(frame -> "Failing.java".equals(frame.getFileName()))
        .extracting(StackTraceElement::getLineNumber)
        .containsExactly(19, 13);
  }
}
