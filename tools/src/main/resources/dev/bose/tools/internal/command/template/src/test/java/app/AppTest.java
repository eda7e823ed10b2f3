package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bose.testkit.TestSite;
import org.junit.jupiter.api.Test;

class AppTest {
  @Test
  void theCounterCounts() {
    // Runs the page's real scripts, with no browser.
    try (var site = TestSite.start(Main::configure)) {
      assertEquals("1", site.open("/").click("button").text("#count"));
    }
  }
}
