package dev.bose.compiler.internal.translate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import dev.bose.compiler.internal.library.Binding;
import dev.bose.compiler.internal.library.BrowserSources;
import dev.bose.compiler.internal.library.Library;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.GraalPage;
import dev.bose.compiler.internal.link.Unit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the differential programs cannot show about the library: its size, its host, its reach. */
class LibraryUseTest {
  private static final String HOST_USE =
      """
      class Host {
        public static void main(String[] args) {
          var out = System.out;
          char[] chars = {'a', '\\n', 'b'};
          out.print(1);
          out.print('c');
          out.print(2.0);
          out.print(0.1f);
          out.print(chars);
          out.println();
          out.println('c');
          out.println(2.0);
          out.println(0.1f);
          out.println(chars);
          out.println(java.util.UUID.randomUUID().toString().matches(".{14}4...-[89ab].{16}"));
          out.println(System.nanoTime() != 0);
          out.format(java.util.Locale.US, "%d ", 1).format("%s", "unfinished").flush();
          System.err.println("to the other console");
          new IllegalStateException("traced").printStackTrace();
        }
      }
      """;

  /** GraalJS has none of these. */
  private static final String HOST =
      """
      globalThis.console = { log: (line) => printed.push(line + '\\n'), error: (line) => errors.push(line) };
      globalThis.crypto = { getRandomValues: (array) => array.fill(-1n) };
      globalThis.performance = Date;
      globalThis.errors = [];
      """;

  @Test
  void aStreamAndAFormatCostUnderFourKilobytes() throws IOException {
    String program =
        """
        class Total {
          public static void main(String[] args) {
            var prices = java.util.List.of(1.5, 20.0, 300.25);
            double sum = prices.stream().filter(p -> p > 2).mapToDouble(p -> p).sum();
            System.out.println(String.format("%,.2f", sum));
          }
        }
        """;
    String script = new Batch(Map.of("Total", program)).script("Total");
    Brotli4jLoader.ensureAvailability();
    int size = Encoder.compress(script.getBytes(StandardCharsets.UTF_8)).length;
    assertTrue(size < 4000, size + " bytes");
    try (var page = new GraalPage()) {
      assertEquals("320.25\n", page.eval(script).asString());
    }
  }

  @Test
  void printStreamsWriteWholeLinesToTheConsole() {
    var batch = new Batch(Map.of("Host", HOST_USE));
    try (var page = new GraalPage()) {
      page.eval(HOST);
      assertEquals(
          "1c2.00.1a\nb\nc\n2.0\n0.1\na\nb\ntrue\ntrue\n1 unfinished\n",
          page.eval(batch.script("Host")).asString());
      assertEquals(
          "to the other console,java.lang.IllegalStateException: traced",
          page.eval("errors.join()").asString());
    }
  }

  @Test
  void everyLibraryFunctionIsCalledByAWrittenCase() throws Exception {
    Map<String, String> sources = Differential.folder("library");
    sources.put("Host", HOST_USE);
    var batch = new Batch(sources);
    Set<String> called =
        Stream.concat(
                batch.entries.values().stream().map(Entry::code),
                batch.units.stream().map(Unit::code))
            .flatMap(code -> Arrays.stream(code.split("[^\\w$]+")))
            .collect(Collectors.toSet());
    // The translator's own support, and what Java 21 added, have their cases in other folders.
    Set<String> elsewhere =
        BrowserSources.load().entrySet().stream()
            .filter(file -> file.getKey().matches(".*(lang-support|since21|SequencedCollection).*"))
            .flatMap(file -> Arrays.stream(file.getValue().split("\\W+")))
            .collect(Collectors.toCollection(TreeSet::new));

    Library library = Library.load();
    var missed = new TreeSet<String>();
    for (String type : library.types()) {
      for (String member : type.startsWith("java.") ? library.members(type) : List.<String>of()) {
        Binding binding = library.find(type, member);
        if (binding.kind() == Binding.Kind.FUNCTION
            && !called.contains(binding.jsName())
            && !elsewhere.contains(binding.jsName())) {
          missed.add(binding.jsName());
        }
      }
    }
    assertEquals(Set.of(), missed);
  }
}
