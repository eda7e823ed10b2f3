package dev.bose.compiler.internal.translate;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** {@code -Dgenerated.programs} and {@code -Dgenerated.seed} give a longer or another run. */
class GeneratedProgramsTest {
  static Map<String, String> programs() {
    Map<String, String> sources = new TreeMap<>();
    long first = Long.getLong("generated.seed", 1);
    for (long seed = first; seed < first + Integer.getInteger("generated.programs", 3); seed++) {
      sources.put("Seed" + seed, new ProgramGenerator(seed).program("Seed" + seed, 6));
    }
    return sources;
  }

  @TestFactory
  Stream<DynamicTest> arithmeticAgreesWithTheJvm() {
    return new Differential(programs()).tests();
  }
}
