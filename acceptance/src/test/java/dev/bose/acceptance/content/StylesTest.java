package dev.bose.acceptance.content;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StylesTest {
  private static final String THEME =
      """
      package app;
      public class Theme {
        public static dev.bose.Styles styles() {
          return dev.bose.Bose.css$(".box { order: 9 }");
        }
      }
      """;

  private static final String PAGE =
      """
      var theme = app.Theme.styles();
      var s = css$(\"""
          .frame { container-type: inline-size }
          .box {
            background: url(/dot.svg), url("data:image/svg+xml;utf8,<svg><style>a{b:c;}</style></svg>");
            animation: größe 1s paused;
            &:hover { order: 1 }
            @media (width > 1px) { z-index: 2 }
            @container (width > 1px) { flex-grow: 3 }
            :global(.dark) & { flex-shrink: 4 }
          }
          @keyframes größe { from { opacity: .5 } }
          \""");
      return html(\"""
          <div class="dark ${s.frame}">
            <p id="own" class="${s.box}">own</p><p id="other" class="box ${theme.box}">other</p>
          </div>
          \""");
      """;

  @RegisterExtension final Chromium chromium = new Chromium();

  @Test
  void aSheetWorksInChromiumOnADeepRouteUnderABasePath() {
    TestApp app =
        TestApp.of(
            Map.of(
                "app/Theme.java",
                THEME,
                "app/pages/a/b/Deep.java",
                TestApp.page("Deep", PAGE).replace("app.pages", "app.pages.a.b"),
                "public/dot.svg",
                "<svg xmlns='http://www.w3.org/2000/svg'/>"));
    try (TestApp shop = app.serve((plugin, config) -> plugin.basePath("/shop"))) {
      Page page = chromium.newPage();
      var image =
          page.waitForResponse("**/dot.svg", () -> page.navigate(shop.url("/shop/a/b/deep")));
      assertThat(image.url()).isEqualTo(shop.url("/shop/dot.svg"));
      assertThat(image.status()).isEqualTo(200);
      page.hover("#own");
      Map.of("order", "1", "z-index", "2", "flex-grow", "3", "flex-shrink", "4", "opacity", "0.5")
          .forEach((name, value) -> assertThat(page.locator("#own")).hasCSS(name, value));
      assertThat(page.locator("#other")).hasCSS("order", "9");
      assertThat(page.locator("#other")).hasCSS("z-index", "auto");
    }
  }

  @Test
  void aMisspeltClassOfASharedSheetIsACompileError() {
    String page = TestApp.page("Index", "var s = app.Theme.styles(); return html(\"${s.bx}\");");
    assertThat(TestApp.problems(Map.of("app/Theme.java", THEME, "app/pages/Index.java", page)))
        .extracting(Problem::code)
        .containsExactly(ErrorCode.UNKNOWN_CLASS);
  }
}
