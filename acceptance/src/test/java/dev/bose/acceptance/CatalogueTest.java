package dev.bose.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.compiler.internal.source.ErrorCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Keeps the manual in step with the code. */
class CatalogueTest {
  private static final Path ROOT = Path.of("..");

  @RegisterExtension final Chromium chromium = new Chromium();

  private static List<String> matches(Path file, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void eachErrorHasItsOwnCodeAndOneRow() throws IOException {
    List<String> codes = Arrays.stream(ErrorCode.values()).map(ErrorCode::id).toList();
    assertThat(codes).doesNotHaveDuplicates();
    assertThat(matches(ROOT.resolve("docs/errors.md"), "(?m)^\\| (BOSE\\d+) \\|"))
        .containsExactlyInAnyOrderElementsOf(codes);
  }

  @Test
  void theReadmeLinksEveryPageOfTheManual() throws IOException {
    try (Stream<Path> pages = Files.list(ROOT.resolve("docs"))) {
      assertThat(matches(ROOT.resolve("README.md"), "\\(docs/([\\w.-]+)"))
          .hasSameElementsAs(pages.map(page -> page.getFileName().toString()).toList());
    }
  }

  @Test
  void theReadmesPageCompilesAndRenders() throws IOException {
    String page = matches(ROOT.resolve("README.md"), "(?s)```java\n(.*?)```").get(0);
    assertThat(TestApp.of(Map.of("app/pages/Index.java", page)).get("/").body())
        .contains("<span bose:bind=\"count\">0</span>");
  }

  @Test
  void theTutorialWorks() throws IOException {
    Map<String, String> sources = new HashMap<>();
    for (String source : matches(ROOT.resolve("docs/tutorial.md"), "(?s)```java\n(.*?)```")) {
      sources.put("app/pages/" + source.replaceFirst("(?s).*? class (\\w+).*", "$1.java"), source);
    }
    try (TestApp app = TestApp.of(sources).serve((plugin, config) -> plugin.inMemoryStore())) {
      assertThat(app.get("/hello").body()).contains("Today is").doesNotContain("<script");
      Page draft = chromium.open(app, "/draft");
      draft.fill("input", "abc");
      draft.getByText("77 characters left").waitFor();
      Page book = chromium.open(app, "/guest-book");
      book.click("button");
      book.getByText("Write from 1 to 80").waitFor();
      book.fill("input", "Hello");
      book.click("button");
      assertThat(book.locator("li").textContent()).isEqualTo("Hello");
    }
  }
}
