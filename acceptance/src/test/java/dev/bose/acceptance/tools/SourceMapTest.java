package dev.bose.acceptance.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.debugging.sourcemap.SourceMapConsumerV3;
import com.google.debugging.sourcemap.SourceMapParseException;
import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceMapTest {
  private static final Pattern FRAME = Pattern.compile("(http://\\S+\\.js):(\\d+):(\\d+)");
  private static final String LINK = "//# sourceMappingURL=";

  @RegisterExtension final Chromium chromium = new Chromium();

  private final TestApp app = TestApp.of("source-maps");

  @Test
  void eachFrameOfAnErrorLeadsToItsJava() throws Exception {
    assertThat(javaFrames("#helper"))
        .containsExactly(
            "app/Maths.java:7 throw new IllegalArgumentException(text + step); // throws",
            "app/pages/Index.java:17 n.set(new app.Maths(i).half(n.get())); // calls");
  }

  @ParameterizedTest
  @CsvSource({"#first, 20", "#second, 21", "#inline, 26", "#add #row, 29"})
  void handlersOfEveryKindHaveTheirOwnLine(String clicks, int line) throws Exception {
    assertThat(javaFrames(clicks.split(" ")))
        .first()
        .asString()
        .contains("Index.java:" + line + " ");
  }

  @Test
  void productionHasNoTraceOfThem() throws IOException {
    Path resources = TestApp.production("counter").output().resolve("resources");
    try (Stream<Path> files = Files.list(resources.resolve("META-INF/bose/assets"))) {
      List<Path> scripts = files.filter(file -> file.toString().matches(".*\\.(js|map)")).toList();
      assertThat(scripts)
          .isNotEmpty()
          .allSatisfy(
              file -> assertThat(file).hasExtension("js").content().doesNotContain(LINK, ".java"));
    }
  }

  /** The file, line and text of each frame that the maps know, innermost first. */
  private List<String> javaFrames(String... clicks) throws SourceMapParseException {
    Page page = chromium.open(app, "/");
    page.evaluate(
        "() => { addEventListener('error', event => window.stack = event.error.stack); }");
    Stream.of(clicks).forEach(page::click);
    String stack = (String) page.waitForFunction("window.stack").jsonValue();
    assertThat(chromium.takeErrors()).hasSize(1);
    List<String> frames = new ArrayList<>();
    for (MatchResult frame : FRAME.matcher(stack).results().toList()) {
      URI url = URI.create(frame.group(1));
      String script = app.get(url.getPath()).body();
      if (script.contains(LINK)) {
        String link = script.substring(script.lastIndexOf(LINK) + LINK.length()).strip();
        var response = app.get(url.resolve(link).getPath());
        assertThat(response.headers().firstValue("Cache-Control")).hasValue("no-cache");
        var map = new SourceMapConsumerV3();
        map.parse(response.body());
        var java =
            map.getMappingForLine(
                Integer.parseInt(frame.group(2)), Integer.parseInt(frame.group(3)));
        if (java != null && java.getPrecision().name().equals("EXACT")) {
          int file = List.copyOf(map.getOriginalSources()).indexOf(java.getOriginalFile());
          String source = List.copyOf(map.getOriginalSourcesContent()).get(file);
          String text = source.lines().toList().get(java.getLineNumber() - 1).strip();
          frames.add(java.getOriginalFile() + ":" + java.getLineNumber() + " " + text);
        }
      }
    }
    return frames;
  }
}
