package app;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.bose.acceptance.Engine;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;

@EnumSource(Engine.class)
class PagesTest extends SampleInBrowsers {
  @Test
  void aChunkIsFetchedOnTheFirstClickAndNotAgain() {
    open("/");
    Locator counts = page.locator("output");
    assertThat(counts).hasText(new String[] {"0", "0"});
    assertThat(scripts).isEmpty();

    button("More Apples").click();
    assertThat(counts).hasText(new String[] {"1", "0"});
    assertThat(scripts).anyMatch(url -> url.matches(".*/chunk_\\w+\\.js"));
    List<String> first = List.copyOf(scripts);

    button("More Apples").press("Enter");
    button("More Pears").press("Space");
    assertThat(counts).hasText(new String[] {"2", "1"});
    assertThat(scripts).isEqualTo(first).doesNotHaveDuplicates();
  }

  @Test
  void theBadgeStartsFromTheRequestAndFollowsTheButton() {
    open("/?cart=3");
    assertThat(page.locator("#cart")).hasText("3");
    button("Add to cart").click();
    assertThat(page.locator("#cart")).hasText("4");
    open("/?cart=many");
    assertThat(page.locator("#cart")).hasText("0");
  }

  @Test
  void markdownHasItsHeadItsLayoutAndAWorkingComponent() {
    open("/about");
    assertThat(page).hasTitle("About");
    assertThat(page.locator("head meta[name=description]"))
        .hasAttribute("content", "A Markdown page with a Java component in it.");
    assertThat(page.getByLabel("Tags").locator("li"))
        .hasText(new String[] {"markdown", "front matter"});
    assertThat(page.locator("pre")).hasText("${Counter.counter(\"Readers\", 1)}");
    button("More Readers").click();
    assertThat(page.locator("output")).hasText("2");
  }

  @Test
  void aPostHasNoScriptAndFindsItsImageFromADeepRoute() {
    var image = page.waitForResponse("**/favicon.svg", () -> open("/blog/hello"));
    assertThat(image.status()).isEqualTo(200);
    assertThat(page).hasTitle("Hello, Bose");
    assertThat(page.locator("script")).hasCount(0);
    assertThat(page.getByLabel("Tags")).hasCount(0);
  }

  @Test
  void aMissingPostIsA404InsideTheLayout() {
    assertThat(open("/blog/missing").status()).isEqualTo(404);
    assertThat(page.locator("main h1")).hasText("Not found");
  }
}
