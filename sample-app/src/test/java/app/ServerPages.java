package app;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The pages that must work with JavaScript and without. */
abstract class ServerPages extends SampleInBrowsers {
  private void begin(String path) {
    open(path);
    page.evaluate("window.sameDocument = true");
  }

  private void end() {
    assertThat(page.evaluate("window.sameDocument ?? false")).isEqualTo(javaScript());
    if (javaScript()) {
      assertAccessible();
    }
  }

  private void signUp(String name, byte[] photo) {
    field("Name").fill(name);
    // Over WebDriver BiDi, Playwright's fill would add to an email field's text.
    field("Email").press("ControlOrMeta+A");
    page.keyboard().type("ada@example.com");
    page.locator("[name=photo]").setInputFiles(new FilePayload("me.png", "image/png", photo));
    page.locator("[name=agreed]").check();
    button("Sign up").click();
  }

  @Test
  void signUpShowsErrorsAndKeepsWhatWasTyped() {
    begin("/signup");
    field("Email").fill("nowhere");
    button("Sign up").click();
    assertThat(page.locator("#name-error")).hasText("Choose a name.");
    assertThat(page.locator("#email-error")).hasText("That is not an email address.");
    assertThat(page.locator("#agreed-error")).hasText("Tick the box to go on.");
    assertThat(field("Email")).hasValue("nowhere");
    assertThat(field("Name")).isFocused();

    signUp("Nobody", new byte[] {1, 2, 3});
    assertThat(page.locator("#photo-error")).hasText("That is not a PNG image.");
    assertThat(page.locator("#name-error")).isEmpty();
    end();
  }

  @Test
  void theAccountOpensOnlyBetweenSigningUpAndSigningOut() {
    String name = "Ada <" + engine + " " + javaScript() + ">";
    begin("/account");
    assertThat(page).hasURL(Pattern.compile("/signup$"));
    byte[] photo = page.locator("h1").screenshot();
    signUp(name, photo);
    assertThat(page.locator("form")).containsText("Welcome, " + name);
    signUp(name, photo);
    assertThat(page.locator("#name-error")).hasText("That name is taken.");
    end();

    open("/account");
    assertThat(page.locator("h1")).hasText(name);
    assertThat(page.request().get(page.url() + "/photo").body()).isEqualTo(photo);
    button("Sign out").click();
    assertThat(page).hasTitle("Bose for Java");
    assertThat(open("/account/photo").status()).isEqualTo(404);
    open("/account");
    assertThat(page).hasTitle("Sign up");
  }

  @Test
  void searches() {
    begin("/search");
    assertThat(page.locator("form li")).hasCount(10);
    field("Country").pressSequentially("niger" + (javaScript() ? "" : "\n"));
    assertThat(page.locator("form li")).hasText(new String[] {"Niger", "Nigeria"});
    field("Country").pressSequentially("%" + (javaScript() ? "" : "\n"));
    assertThat(page.locator("form")).containsText("No country matches.");
    end();
  }

  @Test
  void turnsTheTablesPages() {
    begin("/table");
    assertThat(page.locator("tbody")).containsText("Afghanistan");
    page.getByText("Next").click();
    assertThat(page.locator("tbody")).containsText("Australia");
    assertThat(page.getByLabel("Pages")).containsText("Page 2 of 25");
    page.getByText("Previous").click();
    assertThat(page.locator("tbody")).containsText("Afghanistan");
    end();
  }
}
