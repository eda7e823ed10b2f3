package dev.bose.acceptance.live;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions.HasTextOptions;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.ServerProcess;
import dev.bose.acceptance.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ClusterTest {
  private static final TestApp APP = TestApp.of("live");
  private static final String SECRET = "a-secret-for-tests-of-enough-length";

  /** Longer than the longest wait between a page's attempts to reconnect. */
  private static final HasTextOptions PATIENT = new HasTextOptions().setTimeout(90_000);

  @RegisterExtension final Chromium chromium = new Chromium();
  @TempDir Path folder;

  @Test
  void twoServersShareWritesAndRecover() throws IOException, InterruptedException {
    try (Redis redis = new Redis(folder);
        var a =
            new ServerProcess(APP, Map.of("BOSE_REDIS_URL", redis.url(), "BOSE_SECRET", SECRET));
        var b =
            new ServerProcess(APP, Map.of("BOSE_REDIS_URL", redis.url(), "BOSE_SECRET", SECRET))) {
      Page page = chromium.newPage();
      page.navigate(b.url("/"));
      IntStream.range(0, 20)
          .mapToObj(i -> (i % 2 == 0 ? a : b).get("/bump?times=500"))
          .toList()
          .forEach(reply -> Assertions.assertThat(reply.join().statusCode()).isEqualTo(200));
      assertThat(page.locator("#count")).hasText("10000", PATIENT);

      b.close();
      a.get("/bump?times=1").join();
      b.start();
      assertThat(page.locator("#count")).hasText("10001", PATIENT);

      redis.close();
      Assertions.assertThat(a.get("/bump?times=1").join().statusCode()).isEqualTo(500);
      Assertions.assertThat(a.get("/bump?times=0").join().statusCode()).isEqualTo(200);
      redis.start();
      Assertions.assertThat(a.get("/bump?times=1").join().statusCode()).isEqualTo(200);
      assertThat(page.locator("#count")).hasText("10002", PATIENT);

      // Cookies ignore ports, so this is one visitor moving between servers.
      page.navigate(a.url("/cart"));
      page.click("#add");
      assertThat(page.locator("output")).hasText("1");
      page.navigate(b.url("/cart"));
      assertThat(page.locator("output")).hasText("1");
    }
  }

  @Test
  void anAcknowledgedWriteSurvivesAKill() throws IOException {
    try (var server = new ServerProcess(APP, Map.of("BOSE_DATA_DIR", folder.toString()))) {
      server.get("/bump?times=25").join();
      server.close();
      server.start();
      Assertions.assertThat(server.get("/quiet").join().body()).contains("25 0");
    }
  }

  @Test
  void redisWithoutACommonSecretIsAStartUpError() {
    System.setProperty("BOSE_REDIS_URL", "redis://127.0.0.1:" + ServerProcess.freePort());
    String secret = System.setProperty("BOSE_SECRET", "");
    try {
      Assertions.assertThatThrownBy(() -> APP.serve((plugin, config) -> {}))
          .hasMessageContaining("BOSE_SECRET is not");
    } finally {
      System.clearProperty("BOSE_REDIS_URL");
      System.getProperties().compute("BOSE_SECRET", (name, blank) -> secret);
    }
  }
}
