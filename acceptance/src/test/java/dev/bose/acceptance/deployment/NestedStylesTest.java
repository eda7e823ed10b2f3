package dev.bose.acceptance.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sheet means the same in a development build as in a production one. */
class NestedStylesTest {
  private static final String BACKGROUND_WIDTH =
      """
      async element => {
        const image = new Image();
        image.src = getComputedStyle(element).backgroundImage.slice(5, -2);
        await image.decode();
        return image.naturalWidth;
      }""";

  @RegisterExtension final Chromium chromium = new Chromium();

  @ParameterizedTest(name = "production: {0}")
  @ValueSource(booleans = {false, true})
  void nestedRulesAreScopedAndImagesLoad(boolean production) {
    TestApp build = production ? TestApp.production("deployed") : TestApp.of("deployed");
    try (TestApp app = build.serve((plugin, config) -> plugin.inMemoryStore())) {
      Page page = chromium.open(app, "/deep/board");
      page.click("#vote");

      assertThat(styles(page, "#own")).isEqualTo(List.of("1", "2", "3", "0.25"));
      assertThat(styles(page, "#other")).isEqualTo(List.of("0", "auto", "0", "1"));
      assertThat(page.locator("#own").evaluate(BACKGROUND_WIDTH)).isEqualTo(7);
      assertThat(page.locator("div").evaluate(BACKGROUND_WIDTH)).isEqualTo(5);
    }
  }

  /** What {@code :hover}, {@code @media}, {@code @container} and {@code @starting-style} set. */
  private static Object styles(Page page, String selector) {
    page.hover(selector);
    return page.locator(selector)
        .evaluate(
            "p => ['order', 'zIndex', 'flexGrow', 'opacity'].map(n => getComputedStyle(p)[n])");
  }
}
