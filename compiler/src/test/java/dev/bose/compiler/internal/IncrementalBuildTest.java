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
  private static Build build;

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
    write("Shape", "public int size() { return 3; } public int corners() { return 0; }");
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
    write(
        "pages/Rows",
        """
        record Item(String text, int rank) {}
        static Html row(Item item) { return html("<li>${item.text()}</li>"); }
        static Html page() {
          var items = useSignal(java.util.List.of(new Item("a", 1)));
          return html("<ul><template bose:for='item : items'>${row(item)}</template></ul>");
        }
        """);
    write(
        "Echo",
        "public static <T> Html of(Signal<T> value) { return html(\"<p>${value}!</p>\"); }");
    write("pages/Twin", "static Html page() { return app.Echo.of(useSignal(1)); }");
    write("pages/_Id", "static Html page(String id) { return html(\"<p>any</p>\"); }");
    build = new Build(options("incremental"));
    assertThat(build.update().problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "pages/Index, Hello, Goodbye, true",
    "pages/Index, red, blue, true",
    "pages/Index, + 1, + 5, true",
    "pages/Index, 'var n =', '\nvar n =', true",
    "pages/Index, <p, <p bose:on:focus='n.set(Math.abs(n.get()))', true",
    "Names, bold, bolder, true",
    "Steps, + 2, + 6, true",
    "Square, return 4, return 7, true",
    "pages/Rows, item.text(), item.text() + item.rank(), true",
    "pages/Rows, <li>, <li class='row'>, true",
    "pages/Stepper, .size(), .size() + shape.get().corners(), false",
    "pages/Twin, 'useSignal(1)', 'useSignal(1L)', false",
    "pages/_Id, String id, int id, false"
  })
  void matchesAWholeBuild(String name, String from, String to, boolean partOnly) throws Exception {
    // Only a whole build clears an outdated sheet away, which tells the two kinds apart.
    replace("pages/Index", ".a {", ".a { top: 0;");
    assertThat(build.update().problems()).isEmpty();
    Map<String, String> before = files("incremental");
    replace(name, from, to);
    BuildResult result = build.update();
    assertThat(result.problems()).isEmpty();
    assertThat(result).isEqualTo(Build.run(options("whole")));
    Map<String, String> whole = files("whole");
    Map<String, String> incremental = files("incremental");
    assertThat(incremental).isNotEqualTo(before);
    assertThat(incremental.keySet().removeIf(f -> f.endsWith(".css") && !whole.containsKey(f)))
        .as("compiled only a part")
        .isEqualTo(partOnly);
    assertThat(incremental).isEqualTo(whole);
  }

  @Test
  void recoversFromAnError() throws Exception {
    Map<String, String> before = files("incremental");
    replace("pages/Bold", "TAG", "GAT");
    assertThat(build.update().problems()).isNotEmpty();
    assertThat(files("incremental")).isEqualTo(before);
    replace("pages/Bold", "GAT", "TAG");
    assertThat(build.update().problems()).isEmpty();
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
