package dev.bose.acceptance.bindings;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Computed signals, effects, and the end of what is removed. */
class GraphTest {
  @RegisterExtension final Chromium chromium = new Chromium();

  private Page open(String path) {
    Page page = chromium.newPage();
    Probes.logConsole(page);
    page.clock().install();
    page.navigate(TestApp.of("bindings").url(path));
    return page;
  }

  private static String click(Page page, String id) {
    return Probes.clickAndTakeLog(page, "#" + id);
  }

  @Test
  void eachNodeOfADiamondRunsOnceForABatch() {
    Page page = open("/graph");
    assertThat(click(page, "toggle")).isEqualTo("left, right, sum, effect 1 4 0, even false");

    assertThat(click(page, "twice")).isEqualTo("left, right, sum, effect 3 10 0");
    assertThat(click(page, "same")).isEmpty();
    assertThat(click(page, "once").split(", "))
        .containsExactlyInAnyOrder(
            "left", "right", "sum", "effect 4 13 0", "cleanup false", "even true");
    assertThat(click(page, "toggle")).isEqualTo("cleanup true");
  }

  @Test
  void aComputedSignalIsLazyCachedAndFollowsWhatItLastRead() {
    Page page = open("/graph");
    click(page, "toggle");

    assertThat(click(page, "read")).isEqualTo("unread");
    assertThat(click(page, "read")).isEmpty();
    assertThat(click(page, "b")).isEmpty();
    assertThat(click(page, "use")).isEqualTo("picked, effect 1 4 11");
    assertThat(click(page, "b")).isEqualTo("picked, effect 1 4 12");
  }

  @Test
  void cyclesAreErrors() {
    Page page = open("/graph");
    click(page, "toggle");

    click(page, "cycle");
    assertThat(chromium.takeErrors())
        .singleElement()
        .asString()
        .contains("second -> first -> second");
    click(page, "runaway");
    assertThat(chromium.takeErrors()).singleElement().asString().contains("keeps changing");
  }

  @Test
  void aResumedEffectWaitsForAChange() {
    Page page = open("/graph");

    assertThat(click(page, "count")).isEqualTo("resumed 2");
    assertThat(click(page, "count")).isEqualTo("resumed 4");
    assertThat(page.locator("#count")).hasText("4");
  }

  @Test
  void aComponentOutlivesAPatchAndEndsWithItsBranch() {
    Page page = open("/life");
    page.waitForFunction("lines.splice(0).includes('mount')");

    // First the server's markup, then the browser's.
    for (int round = 0; round < 2; round++) {
      assertThat(click(page, "label")).isEqualTo("seen " + round);
      String before = page.textContent("output");
      page.clock().runFor(1000);
      assertThat(page.locator("output")).not().hasText(before);
      page.evaluate("dispatchEvent(new Event('ping'))");
      assertThat(click(page, "mark")).isEqualTo("ping");

      assertThat(click(page, "toggle").split(", ")).containsExactlyInAnyOrder("cleanup", "unmount");
      String last = page.textContent("output");
      page.clock().runFor(5000);
      page.evaluate("dispatchEvent(new Event('ping'))");
      assertThat(click(page, "see")).isEmpty();
      assertThat(page.locator("output")).hasText(last);

      assertThat(click(page, "toggle").split(", "))
          .containsExactlyInAnyOrder("mount", "seen " + (round + 1));
    }
  }
}
