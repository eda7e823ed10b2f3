package dev.bose.acceptance.content;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.acceptance.TestApp;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class MarkdownTest {
  private static final String LONG_LINE = "語😀 \\u0041 ".repeat(12_000).strip();

  private static final TestApp APP =
      TestApp.of(
          Map.of(
              "app/pages/Layout.java",
              """
              package app.pages;
              import static dev.bose.Bose.*;
              import dev.bose.*;
              class Layout {
                static Html layout(Html page) {
                  var front = FrontMatter.current();
                  var read = front.text("version") + front.list("tags") + front.flag("draft");
                  return html("<html><head><title>Site</title></head><body><main>${page}</main>"
                      + "<footer>${read} ${front.asMap().get(\\"by\\")}</footer></body></html>");
                }
                static int line() { return new Throwable().getStackTrace()[1].getLineNumber(); }
              }
              """,
              "app/pages/Index.java",
              TestApp.page("Index", "return html(\"Java\");"),
              "app/pages/front.md",
              """
              \uFEFF---
              title: 'A </title> & "${x}"'
              description: >
                Two "quoted"
                lines
              version: 1.10
              tags: [no, 007]
              draft: Yes
              by: {name: Zoë, links: [~]}
              imports: static java.lang.Math.max
              ---
              ${max(2, 3) + "<b>"} on line ${Layout.line()}
              """
                  .replace("\n", "\r\n"),
              "app/pages/user-guide/new/2nd-step.md",
              "[a](/x) [b](//example.com) [c](y) ![d](/é.png) ${1}",
              "app/pages/long.md",
              LONG_LINE));

  private static Document get(TestApp app, String path) {
    var response = app.get(path);
    assertThat(response.statusCode()).isEqualTo(200);
    return Jsoup.parse(response.body());
  }

  @Test
  void frontMatterReachesTheHeadAndTheLayoutAsTyped() {
    Document page = get(APP, "/front");
    assertThat(page.select("title").eachText()).containsExactly("A </title> & \"${x}\"");
    assertThat(page.select("head meta[name=description]").attr("content"))
        .isEqualToIgnoringNewLines("Two \"quoted\" lines");
    assertThat(page.select("footer").text())
        .isEqualTo("1.10[no, 007]true {name=Zoë, links=[null]}");
    assertThat(page.select("script")).isEmpty();
    assertThat(get(APP, "/").select("footer").text()).isEqualTo("null[]false");
  }

  @Test
  void embedsAreEscapedAndRunOnTheirOwnLine() {
    assertThat(get(APP, "/front").select("main").text()).isEqualTo("3<b> on line 12");
  }

  @Test
  void aPageLargerThanAClassConstantIsWhole() {
    assertThat(get(APP, "/long").select("main").text()).isEqualTo(LONG_LINE);
  }

  @Test
  void linksFromTheRootGetTheBasePathInFoldersOfAnyName() {
    assertThat(get(APP, "/user-guide/new/2nd-step").select("a").eachAttr("href"))
        .containsExactly("/x", "//example.com", "y");
    try (TestApp shop = APP.serve((plugin, config) -> plugin.basePath("/shop"))) {
      Document page = get(shop, "/shop/user-guide/new/2nd-step");
      assertThat(page.select("a").eachAttr("href"))
          .containsExactly("/shop/x", "//example.com", "y");
      assertThat(page.select("img").attr("src")).isEqualTo("/shop/%C3%A9.png");
    }
  }

  @Test
  void javacsErrorsLandInTheMarkdown() {
    assertThat(TestApp.problems(Map.of("app/pages/a.md", "# A\n\n- Home is ${HOME}\n")))
        .singleElement()
        .satisfies(problem -> assertThat(problem.span().toString()).endsWith("a.md:3:13"));
  }
}
