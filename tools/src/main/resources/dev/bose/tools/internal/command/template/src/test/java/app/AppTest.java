package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bose.testkit.TestSite;
import io.javalin.Javalin;
import java.net.URI;
import org.junit.jupiter.api.Test;

class AppTest {
  @Test
  void theCounterCounts() {
    Javalin app = Main.create().start("127.0.0.1", 0);
    // Runs the page's real scripts, with no browser.
    try (var site = TestSite.at(URI.create("http://127.0.0.1:" + app.port()))) {
      assertEquals("1", site.open("/").click("button").text("#count"));
    } finally {
      app.stop();
    }
  }
}
