package dev.bose.acceptance.manual;

import static dev.bose.acceptance.manual.ManualPage.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.compiler.internal.source.ErrorCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the errors, their page and their tests in step. */
class ErrorCatalogueTest {
  @Test
  void eachErrorHasItsOwnCodeAndOneRow() throws IOException {
    List<String> codes = Arrays.stream(ErrorCode.values()).map(ErrorCode::id).toList();
    assertThat(codes).doesNotHaveDuplicates();
    assertThat(matches(Files.readString(ROOT.resolve("docs/errors.md")), "(?m)^\\| (BOSE\\d+) \\|"))
        .containsExactlyInAnyOrderElementsOf(codes);
  }

  /** A test names a code only to expect it of a fixture. Imports and comments do not count. */
  @Test
  void eachErrorIsExpectedByATest() throws IOException {
    Set<String> named = new HashSet<>();
    for (String module : List.of("compiler", "tools", "acceptance")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/test/java"))) {
        for (Path file : files.filter(each -> each.toString().endsWith("Test.java")).toList()) {
          String source = Files.readString(file);
          if (source.contains("ErrorCode")) {
            String code = source.replaceAll("(?m)^\\s*(import |//|/?\\*).*", "");
            // As a constant, a column of a table of cases, or an argument after a static import.
            named.addAll(matches(code, "(?:ErrorCode\\.|[|(,>] *|\\n +)([A-Z][A-Z_]+)\\b(?![.(])"));
          }
        }
      }
    }
    assertThat(Arrays.stream(ErrorCode.values()).filter(code -> !named.contains(code.name())))
        .as("errors with no failing fixture")
        .isEmpty();
  }

  private static List<String> matches(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
