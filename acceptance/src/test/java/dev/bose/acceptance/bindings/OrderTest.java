package dev.bose.acceptance.bindings;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A branch closes before what it guards can run, whichever signal was written first. */
class OrderTest {
  private static final String PAGE =
      """
      int count = Integer.parseInt(dev.bose.server.Request.context().queryParam("count"));
      var rows = useSignal(new ArrayList<>(java.util.stream.IntStream.range(0, count).boxed().toList()));
      var open = useSignal(true);
      var name = useSignal("ab");
      return html(\"""
          <button id="reverse" bose:on:click="rows.mutate(all -> Collections.reverse(all))"></button>
          <button id="close" bose:on:click="name.set(null); open.set(false)"></button>
          <div><template bose:for="row : rows" bose:key="row"><b>${row}</b><template bose:if="open">\\
          ${name.get().length()}<i bose:bind="name.get().toUpperCase()"></i></template></template></div>\""");
      """;

  @RegisterExtension final Chromium chromium = new Chromium();

  @ParameterizedTest(name = "among {0} rows")
  @ValueSource(ints = {3, 300})
  void guardedBindingsNeverSeeTheNull(int count) {
    TestApp app = TestApp.of(Map.of("app/pages/Index.java", TestApp.page("Index", PAGE)));
    Page page = chromium.open(app, "/?count=" + count);

    page.click("#reverse");
    assertThat(page.locator("b").last()).hasText("0");
    assertThat(page.locator("i")).hasCount(count);
    page.click("#close");

    assertThat(page.locator("i")).hasCount(0);
    assertThat(page.locator("b")).hasCount(count);
  }
}
