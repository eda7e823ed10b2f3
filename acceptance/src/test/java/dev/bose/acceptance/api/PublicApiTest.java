package dev.bose.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each published module to its {@code api.txt}. One without that file has no public API. */
class PublicApiTest {
  private static final String RECORD =
      "mvn -pl acceptance -am test -Dtest=PublicApiTest -DrecordApi";

  @ParameterizedTest
  @ValueSource(strings = {"runtime", "compiler", "server", "testkit", "redis", "tools"})
  void isDocumentedAndAsRecorded(String module) throws IOException {
    var api = new PublicApi(Path.of("..", module));
    Path baseline = Path.of("..", module, "api.txt");
    if (Boolean.getBoolean("recordApi") && !api.signatures.isEmpty()) {
      Files.writeString(baseline, String.join("\n", api.signatures) + "\n");
    }
    List<String> recorded = Files.exists(baseline) ? Files.readAllLines(baseline) : List.of();

    assertNone(without(recorded, api.signatures), "Apps may use these, which are gone or changed");
    assertNone(api.undocumented, "These are public but have no Javadoc");
    assertNone(
        without(api.signatures, recorded), "These are new. To keep them for ever, run " + RECORD);
  }

  private static List<String> without(List<String> lines, List<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).toList();
  }

  private static void assertNone(List<String> signatures, String complaint) {
    assertThat(signatures)
        .withFailMessage(() -> complaint + ":\n  " + String.join("\n  ", signatures))
        .isEmpty();
  }
}
