package dev.bose.compiler.internal.translate;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the programs under {@code src/test/resources/differential} on the JVM and in GraalJS. */
class DifferentialTest {
  @TestFactory
  Stream<DynamicTest> programsPrintWhatTheyPrintOnTheJvm() throws Exception {
    Map<String, String> sources = new TreeMap<>();
    for (String folder : new String[] {"language", "library", "programs"}) {
      sources.putAll(Differential.folder(folder));
    }
    if (Runtime.version().feature() >= 21) {
      sources.putAll(Differential.folder("java21"));
    }
    return new Differential(sources).tests();
  }
}
