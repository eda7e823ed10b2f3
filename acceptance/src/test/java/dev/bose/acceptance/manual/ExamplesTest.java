package dev.bose.acceptance.manual;

import static dev.bose.acceptance.manual.ManualPage.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every block of Java in the manual goes through Bose's compiler and javac. */
class ExamplesTest {
  @RegisterExtension final Chromium chromium = new Chromium();

  @Test
  void theFragmentsCompile() throws IOException {
    Map<String, String> sources = new HashMap<>();
    for (ManualPage page : ManualPage.all()) {
      Example.on(page).stream()
          .filter(example -> !example.isWholeFile())
          .forEach(example -> sources.put(example.path(), example.source()));
    }
    assertThat(sources).isNotEmpty();
    sources.put("manual/Given.java", Example.GIVEN);
    TestApp.compile(sources);
  }

  @ParameterizedTest
  @MethodSource("pagesWithWholeFiles")
  void aPagesWholeFilesCompileTogether(ManualPage page) {
    TestApp.compile(wholeFiles(page));
  }

  static List<ManualPage> pagesWithWholeFiles() throws IOException {
    return ManualPage.all().stream().filter(page -> !wholeFiles(page).isEmpty()).toList();
  }

  @Test
  void theReadmesPageCounts() {
    Page page = chromium.open(appOf("README.md"), "/");
    page.click("button");
    page.getByText("Count: 1").waitFor();
  }

  @Test
  void theTutorialWorks() {
    try (TestApp app =
        appOf("docs/tutorial.md").serve((plugin, config) -> plugin.inMemoryStore())) {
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

  private static TestApp appOf(String page) {
    return TestApp.of(wholeFiles(ManualPage.at(ROOT.resolve(page))));
  }

  private static Map<String, String> wholeFiles(ManualPage page) {
    return Example.on(page).stream()
        .filter(Example::isWholeFile)
        .collect(Collectors.toMap(Example::path, Example::source));
  }
}
