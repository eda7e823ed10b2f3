package dev.bose.compiler.internal.translate;

import dev.bose.compiler.internal.link.GraalPage;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Compares what programs print on the JVM with what their chunks print. */
final class Differential {
  final Batch batch;
  private final Jvm jvm;
  private final Map<String, String> expected = new TreeMap<>();

  Differential(Map<String, String> sources) {
    batch = new Batch(sources);
    jvm = new Jvm(batch);
  }

  /**
   * The programs in a folder under {@code src/test/resources/differential}. {@code
   * -Ddifferential.only=REGEX} keeps those whose name has a match.
   */
  static Map<String, String> folder(String name) throws IOException, URISyntaxException {
    var sources = new TreeMap<String, String>();
    String only = ".*(" + System.getProperty("differential.only", "") + ").*";
    Path folder = Path.of(Differential.class.getResource("/differential").toURI()).resolve(name);
    if (!Files.isDirectory(folder)) {
      return sources;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String program = file.getFileName().toString().replace(".java", "");
        if (program.matches(only)) {
          sources.put(program, Files.readString(file));
        }
      }
    }
    return sources;
  }

  /** A test in GraalJS for each program. */
  Stream<DynamicTest> tests() {
    return batch.entries.keySet().stream()
        .map(name -> DynamicTest.dynamicTest(name, () -> check(name, inGraal(name))));
  }

  private String inGraal(String name) {
    try (var page = new GraalPage()) {
      return page.eval(batch.script(name)).asString();
    }
  }

  /** Fails, naming the first lines that differ, unless the JVM prints {@code actual} too. */
  void check(String name, String actual) throws ReflectiveOperationException {
    if (!batch.problems(name).isEmpty()) {
      throw new AssertionError(Batch.describe(batch.problems(name)));
    }
    if (!expected.containsKey(name)) {
      expected.put(name, jvm.run(name));
    }
    List<String> ours = actual.lines().toList();
    List<String> theirs = expected.get(name).lines().toList();
    if (theirs.isEmpty()) {
      throw new AssertionError(name + " prints nothing");
    }
    var report = new StringBuilder();
    int shown = 0;
    for (int i = 0; i < Math.max(ours.size(), theirs.size()) && shown < 6; i++) {
      String java = i < theirs.size() ? theirs.get(i) : "(nothing)";
      String browser = i < ours.size() ? ours.get(i) : "(nothing)";
      if (!java.equals(browser)) {
        report.append("\nline " + (i + 1) + "\n  JVM:     " + java + "\n  browser: " + browser);
        shown++;
      }
    }
    if (shown > 0) {
      throw new AssertionError(name + " prints something else in the browser" + report);
    }
  }
}
