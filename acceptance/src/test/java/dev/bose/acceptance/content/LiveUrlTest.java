package dev.bose.acceptance.content;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LiveUrlTest {
  private static final String PAGE =
      """
      var path = useSignal("/");
      return html("<input bose:bind='path'><p>${dev.bose.server.Request.url(path.get())}</p>");
      """;

  @RegisterExtension final Chromium chromium = new Chromium();

  @Test
  void aUrlMadeInTheBrowserGetsTheBasePathOnce() {
    TestApp app = TestApp.of(Map.of("app/pages/Index.java", TestApp.page("Index", PAGE)));
    try (TestApp shop = app.serve((plugin, config) -> plugin.basePath("/shop"))) {
      Page page = chromium.open(shop, "/shop/");
      Map.of("/shopping", "/shop/shopping", "/shop?a", "/shop?a", "//a/b", "//a/b", "a", "a")
          .forEach(
              (path, url) -> {
                page.fill("input", path);
                assertThat(page.locator("p")).hasText(url);
              });
    }
  }
}
