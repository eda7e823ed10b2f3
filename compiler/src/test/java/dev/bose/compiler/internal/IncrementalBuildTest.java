package dev.bose.compiler.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.Html;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** After any edit, the output is that of a whole build. The edits accumulate. */
class IncrementalBuildTest {
  private static Path folder;
  private static IncrementalBuild build;

  @BeforeAll
  static void buildOnce(@TempDir Path temporary) throws Exception {
    folder = temporary;
    write(
        "pages/Index",
        """
        static Html page() {
          var n = useSignal(0);
          var s = css$(".a { color: red }");
          return html("<p class='${s.a}' bose:on:click='n.set(n.get() + 1)'>Hello ${n}</p>");
        }
        """);
    write("Names", "public static final String TAG = \"<b>bold</b>\";");
    write("pages/Bold", "static Html page() { return html(app.Names.TAG); }");
    write("Steps", "public static int next(int n) { return n + 2; }");
    write("Shape", "public int size() { return 3; }");
    write("Square", "public static class Big extends Shape { public int size() { return 4; } }");
    write(
        "pages/Stepper",
        """
        static Html page() {
          var n = useSignal(0);
          var shape = useSignal(new app.Shape());
          var step = $(() -> n.set(app.Steps.next(shape.get().size())));
          return html("<p bose:on:click='step'>${n}</p>");
        }
        """);
    write("pages/_Id", "static Html page(String id) { return html(\"<p>any</p>\"); }");
    build = new IncrementalBuild(options("incremental"));
    assertThat(build.run().problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "pages/Index, Hello, Goodbye",
    "pages/Index, red, blue",
    "pages/Index, + 1, + 5",
    "Names, bold, bolder",
    "Steps, + 2, + 6",
    "Square, return 4, return 7",
    "pages/_Id, String id, int id"
  })
  void matchesAWholeBuild(String name, String from, String to) throws Exception {
    Map<String, String> before = files("incremental");
    replace(name, from, to);
    BuildResult result = build.run();
    assertThat(result).isEqualTo(Build.run(options("whole")));
    assertThat(result.problems()).isEmpty();
    Map<String, String> whole = files("whole");
    Map<String, String> incremental = files("incremental");
    assertThat(incremental).isNotEqualTo(before);
    incremental.keySet().removeIf(file -> file.endsWith(".css") && !whole.containsKey(file));
    assertThat(incremental).isEqualTo(whole);
  }

  @Test
  void anEditOfStylesNeedsNoWholeBuild() throws Exception {
    long sheets = sheets();
    replace("pages/Index", ".a {", ".a { top: 0;");
    assertThat(build.run().problems()).isEmpty();
    // Only a whole build clears the old sheet away.
    assertThat(sheets()).isEqualTo(sheets + 1);
  }

  @Test
  void recoversFromAnError() throws Exception {
    Map<String, String> before = files("incremental");
    replace("pages/Bold", "TAG", "GAT");
    assertThat(build.run().problems()).isNotEmpty();
    assertThat(files("incremental")).isEqualTo(before);
    replace("pages/Bold", "GAT", "TAG");
    assertThat(build.run().problems()).isEmpty();
  }

  private static long sheets() throws IOException {
    return files("incremental").keySet().stream().filter(file -> file.endsWith(".css")).count();
  }

  private static void write(String name, String members) throws IOException {
    Path file = folder.resolve("src/app/" + name + ".java");
    Files.createDirectories(file.getParent());
    Files.writeString(
        file,
        "package %s; import static dev.bose.Bose.*; import dev.bose.*; public class %s {\n%s\n}"
            .formatted(
                name.contains("/") ? "app.pages" : "app", name.replace("pages/", ""), members));
  }

  private static void replace(String name, String from, String to) throws IOException {
    Path file = folder.resolve("src/app/" + name + ".java");
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  private static BuildOptions options(String output) throws Exception {
    Path runtime = Path.of(Html.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return new BuildOptions(
        folder,
        List.of(folder.resolve("src")),
        List.of(runtime),
        UTF_8,
        List.of(),
        folder.resolve(output + "/java"),
        folder.resolve(output + "/resources"),
        true);
  }

  private static Map<String, String> files(String output) throws IOException {
    Path root = folder.resolve(output);
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(root)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        if (!file.getFileName().toString().startsWith(".")) {
          files.put(root.relativize(file).toString(), Files.readString(file));
        }
      }
    }
    return files;
  }
}
