package dev.bose.acceptance.tools;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An app uses a jar of components that was built before it, and knew nothing of it. */
class LibraryJarTest {
  private static Path jar;

  @RegisterExtension final Chromium chromium = new Chromium();

  @BeforeAll
  static void buildTheLibrary() throws IOException {
    Path output = TestApp.library("widgets");
    // The tooling stands for a dependency that only the library's own build has.
    Files.delete(output.resolve("resources/META-INF/bose/sources/tooling/Checked.java.txt"));
    jar = output.resolve("widgets.jar");
    String[] arguments = {
      "cf", jar + "", "-C", output + "/classes", "widgets", "-C", output + "/resources", "."
    };
    ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments);
  }

  private Page open(String path, boolean development) {
    return chromium.open(TestApp.withLibraries("widgets-user", development, jar), path);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void componentsThatTheServerRenders(boolean development) {
    Page page = open("/", development);
    assertCounts(page, "#counter");
    assertSteps(page, "6", "0");
    page.click("#last");
    assertThat(page.locator("#chosen")).hasText("large 9");
    page.click("#reveal");
    assertThat(page.locator("#reveal")).hasText("?SMALL");
    page.click("#sort");
    page.click("#drop");
    assertThat(page.locator("#words")).hasText("ac");
    page.click("#price");
    assertThat(page.locator("#price")).hasText("€1.75");
    page.click("#probe");
    assertThat(page.locator("#probe")).hasText("true");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void componentsThatTheBrowserRenders(boolean development) {
    Page page = open("/live", development);
    assertCounts(page, "#a");
    page.click("#open");
    assertCounts(page, "#b");
    assertThat(page.locator("#a")).hasText("2");
    assertSteps(page, "5", "-1");
  }

  @Test
  void theLibrarysOwnPage() {
    assertCounts(open("/gallery", true), "#own");
  }

  private static void assertCounts(Page page, String button) {
    page.click(button);
    assertThat(page.locator(button)).hasText("2");
    assertThat(page.locator(button)).hasCSS("color", "rgb(1, 2, 3)");
  }

  private static void assertSteps(Page page, String stepped, String reset) {
    page.click("#stepper .up");
    assertThat(page.locator("#stepper b")).hasText(stepped);
    page.click("#stepper .reset");
    assertThat(page.locator("#stepper b")).hasText(reset);
  }

  @Test
  void aFileThatCannotCompileInTheAppStaysOnTheServer() {
    Problem problem = problemOf("var h = $(() -> Browser.log(widgets.Probe.name()));", jar);
    Assertions.assertThat(problem.code()).isEqualTo(ErrorCode.NOT_IN_BROWSER);
    Assertions.assertThat(problem.getMessage()).contains("Index.java:1", "widgets.Probe.name");
  }

  @Test
  void aLibraryMayLeaveAllImplementationsToItsUsers() {
    String source =
        """
        package parts;
        public interface Named {
          String name();
          static dev.bose.Handler log(Named it) {
            return dev.bose.Bose.$(() -> dev.bose.Browser.log(it.name()));
          }
        }
        """;
    Assertions.assertThat(TestApp.problems(Map.of("parts/Named.java", source))).isEmpty();
  }

  @Test
  void theAppsOwnErrorsAreStillReported() {
    Problem problem = problemOf("widgets.Widgets.counter(7);", jar);
    Assertions.assertThat(problem.getMessage()).contains("BOSE001 app/pages/Index.java:1");
  }

  @Test
  void aLibraryFromAnotherVersionIsRefused(@TempDir Path library) throws IOException {
    Path sources = Files.createDirectories(library.resolve("META-INF/bose/sources"));
    Files.writeString(sources.resolve("index"), "format 2\n");
    Assertions.assertThat(problemOf("", library).code()).isEqualTo(ErrorCode.LIBRARY_FORMAT);
  }

  private static Problem problemOf(String statement, Path library) {
    String page = TestApp.page("Index", statement + " return html(\"<p></p>\");");
    List<Problem> problems = TestApp.problems(Map.of("app/pages/Index.java", page), library);
    Assertions.assertThat(problems).hasSize(1);
    return problems.get(0);
  }
}
