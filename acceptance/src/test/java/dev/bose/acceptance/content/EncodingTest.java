package dev.bose.acceptance.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.acceptance.TestApp;
import dev.bose.compiler.internal.source.ErrorCode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as other editors and systems save them. */
class EncodingTest {
  private static final String MARK = "\uFEFF";
  private static final String MARKDOWN =
      """
      ---
      title: Zoë
      ---
      # Café

      ```
      one
      two
      ```
      """;
  private static final String JAVA =
      """
      package app.pages;
      class %s {
        static dev.bose.Html page() {
          return dev.bose.Bose.html(\"""
              <pre>Café
              ${1 + 1}</pre>
              \""");
        }
      }
      """;

  @TempDir Path sources;

  private void save(String name, String text, Charset charset) throws IOException {
    Files.writeString(
        Files.createDirectories(sources.resolve("app/pages")).resolve(name), text, charset);
  }

  @Test
  void lineEndsAndByteOrderMarksChangeNothing() throws IOException {
    save("clean.md", MARKDOWN, UTF_8);
    save("crlf.md", MARKDOWN.replace("\n", "\r\n"), UTF_8);
    save("marked.md", MARK + MARKDOWN, UTF_8);
    save("little.md", MARK + MARKDOWN.replace("\n", "\r\n"), UTF_16LE);
    save("big.md", MARK + MARKDOWN, UTF_16BE);
    save("Unix.java", JAVA.formatted("Unix"), UTF_8);
    save("Windows.java", MARK + JAVA.formatted("Windows").replace("\n", "\r\n"), UTF_8);

    TestApp app = TestApp.of(sources);
    String clean = app.get("/clean").body();
    assertThat(clean).contains("<title>Zoë", "Café</h1>", "one\ntwo");
    assertThat(List.of("/crlf", "/marked", "/little", "/big"))
        .allSatisfy(path -> assertThat(app.get(path).body()).isEqualTo(clean));
    assertThat(app.get("/windows").body()).contains("Café\n2").isEqualTo(app.get("/unix").body());
  }

  @Test
  void aFileInAnotherEncodingIsNamed() throws IOException {
    save("latin.md", MARKDOWN, ISO_8859_1);
    save("unmarked.md", "# Plain\n", UTF_16LE);
    save("Latin1.java", JAVA.formatted("Latin1"), ISO_8859_1);

    assertThat(TestApp.problems(sources))
        .allMatch(problem -> problem.code() == ErrorCode.ENCODING)
        .allMatch(problem -> problem.text().contains("UTF-8"))
        .extracting(problem -> problem.span().source().name())
        .containsExactlyInAnyOrder(
            "app/pages/latin.md", "app/pages/unmarked.md", "app/pages/Latin1.java");
  }
}
