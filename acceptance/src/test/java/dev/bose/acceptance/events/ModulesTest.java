package dev.bose.acceptance.events;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.acceptance.TestApp;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ModulesTest {
  private static String component(String name) {
    return """
        package app;
        import static dev.bose.Bose.*;
        public final class NAME {
          public static dev.bose.Html view() {
            var open = useSignal(false);
            return html("<p bose:on:click='open.set(true)'>${open.get() ? 0 : 1} <b bose:if='open'>Inside NAME</b></p>");
          }
        }
        """
        .replace("NAME", name);
  }

  private static List<String> modules(TestApp app, String path) {
    return Pattern.compile("\"(\\w+\\.js)\"")
        .matcher(app.get(path).body().replaceAll("\"chunk_\\w+\\.js\"", ""))
        .results()
        .map(file -> app.get("/_bose/" + file.group(1)).body())
        .toList();
  }

  @Test
  void theComponentsOfOnePageShareAModuleThatOtherPagesAreSpared() {
    TestApp app =
        TestApp.of(
            Map.of(
                "app/Apple.java", component("Apple"),
                "app/Pear.java", component("Pear"),
                "app/Leek.java", component("Leek"),
                "app/pages/Fruit.java",
                    TestApp.page(
                        "Fruit", "return html(\"${app.Apple.view()}${app.Pear.view()}\");"),
                "app/pages/Soup.java", TestApp.page("Soup", "return app.Leek.view();")));

    assertThat(modules(app, "/fruit"))
        .anySatisfy(module -> assertThat(module).contains("Inside Apple", "Inside Pear"))
        .noneMatch(module -> module.contains("Inside Leek"));
    assertThat(modules(app, "/soup"))
        .anyMatch(module -> module.contains("Inside Leek"))
        .noneMatch(module -> module.contains("Inside Apple"));
  }
}
