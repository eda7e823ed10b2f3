package app;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import dev.bose.acceptance.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages whose other tests do not check them on the way. */
@EnumSource(value = Engine.class, names = "CHROMIUM")
class AccessibilityTest extends SampleInBrowsers {
  @ParameterizedTest
  @ValueSource(strings = {"/", "/about", "/blog", "/blog/hello", "/missing"})
  void inLightAndDark(String path) {
    open(path);
    assertAccessible();
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    assertAccessible();
  }

  @Test
  void theSevenGuis() {
    open("/guis");
    button("Add a circle").click();
    assertThat(page.locator("circle")).hasCount(1);
    // The rows are all alike, and axe is slow on 2,600 cells.
    page.evaluate("document.querySelectorAll('tbody tr:nth-child(n+4)').forEach(r => r.remove())");
    assertAccessible();
  }
}
