package dev.bose.acceptance.language;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Methods that an annotation processor adds to a class, and that no source file holds. */
class GeneratedMethodsTest {
  @RegisterExtension final Chromium chromium = new Chromium();

  @Test
  void lomboksMethodsGiveAHandlerTheServersAnswers() throws Exception {
    Path jar =
        Path.of(lombok.Value.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Page page = chromium.open(TestApp.withLibraries("lombok", true, jar), "/");
    page.click("button");
    assertThat(page.locator("p")).containsText("Product(name=Tea, cents=250) true");
    assertThat(page.locator("p")).hasText(page.textContent("button"));
  }
}
