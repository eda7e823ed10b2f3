package dev.bose.acceptance.bindings;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After any updates, the page is what the server would render for the same state. */
class FreshRenderTest {
  @RegisterExtension final Chromium chromium = new Chromium();

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void theDomEqualsAFreshRender(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    List<Integer> rendered = steps(random, seed == 1 ? 0 : 30);
    List<List<Integer>> batches = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      batches.add(steps(random, 1 + random.nextInt(3)));
    }
    StringBuilder path = new StringBuilder("/board?");
    rendered.forEach(step -> path.append("&step=").append(step));
    TestApp app = seed % 2 == 0 ? TestApp.production("bindings") : TestApp.of("bindings");
    Page page = chromium.open(app, path.toString());

    String compare = Files.readString(Path.of("src/test/resources/apps/bindings-compare.js"));

    assertThat(page.evaluate(compare, List.of(rendered, batches))).isEqualTo("");
  }

  private static List<Integer> steps(Random random, int count) {
    return random.ints(count, 0, 16_000).boxed().toList();
  }
}
