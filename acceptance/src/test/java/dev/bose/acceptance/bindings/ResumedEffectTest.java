package dev.bose.acceptance.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.acceptance.TestApp;
import dev.bose.testkit.TestPage;
import dev.bose.testkit.TestSite;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ResumedEffectTest {
  @Test
  void aSignalThatItOnlyWritesOrPeeksAtDoesNotStartIt() {
    String body =
        """
        var count = useSignal(0);
        var log = useSignal("");
        effect$(() -> log.set(log.peek() + "ran" + count.get()));
        return html("<a bose:on:click='log.set(log.get() + \\"x\\")'></a><b bose:on:click='count.set(1)'></b><p>${log}</p>");
        """;
    TestApp app = TestApp.of(Map.of("app/pages/Index.java", TestApp.page("Index", body)));
    try (TestSite site = TestSite.at(URI.create(app.url("/")))) {
      TestPage page = site.open("/");
      assertThat(page.click("a").text("p")).isEqualTo("x");
      assertThat(page.click("b").text("p")).isEqualTo("xran1");
      assertThat(page.click("a").text("p")).isEqualTo("xran1x");
    }
  }
}
