package dev.bose.compiler.internal.translate;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirDeletionStrategy;

/** Runs the programs under {@code src/test/resources/differential} on the JVM and as chunks. */
class DifferentialTest {
  private static Differential programs;

  @BeforeAll
  static void translate() throws Exception {
    Map<String, String> sources = new TreeMap<>();
    for (String folder : new String[] {"language", "library", "programs"}) {
      sources.putAll(Differential.folder(folder));
    }
    if (Runtime.version().feature() >= 21) {
      sources.putAll(Differential.folder("java21"));
    }
    programs = new Differential(sources);
  }

  @TestFactory
  Stream<DynamicTest> inGraal() {
    return programs.tests();
  }

  @TestFactory
  Stream<DynamicTest> inChromium(
      @TempDir(deletionStrategy = TempDirDeletionStrategy.IgnoreFailures.class) Path folder)
      throws Exception {
    Map<String, String> printed = HeadlessChromium.run(programs.batch, folder);
    return programs.batch.entries.keySet().stream()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name, () -> programs.check(name, printed.getOrDefault(name, ""))));
  }
}
