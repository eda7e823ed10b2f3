package dev.bose.compiler.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.GraalPage;
import dev.bose.compiler.internal.link.LinkedEntry;
import dev.bose.compiler.internal.link.Linker;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Source;
import dev.bose.compiler.internal.source.Span;
import dev.bose.internal.Closure;
import dev.bose.internal.Code;
import dev.bose.internal.state.StateTable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.graalvm.polyglot.Value;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Values go through the table, UTF-8, an HTML parser and the linked revivers. */
class CodecPropertyTest {
  /** Describes a value as {@link RandomValues#describe} does. */
  private static final String DESCRIBE =
      """
      (json$) => {
        const describe$ = (v$) =>
          v$ === null ? "null"
          : v$ instanceof JRandom ? "Random " + randomGaussian(v$).toFixed(6) + " " + randomBits(v$)
          : v$ instanceof JAbstractMap ? "{" + [...v$.walk()].map((e$) => describe$(e$.key) + "=" + describe$(e$.value)) + "}"
          : v$ instanceof JCollection || Array.isArray(v$) ? (v$.constructor.name ?? "") + "[" + [...v$].map(describe$) + "]"
          : v$ instanceof JOptional ? "?" + describe$(v$.value)
          : (typeof v$ === "object" ? v$.constructor.name : typeof v$) + " " + v$;
        return describe$(stateValue({ getAttribute: () => json$ }, "value"));
      }
      """;

  private static final GraalPage PAGE = new GraalPage();
  private static final Code CODE;
  private static final Value REVIVE;

  static {
    Set<String> needs = new TreeSet<>(List.of("arrayFromState"));
    LibraryValues.ALL.forEach(kind -> needs.add(kind.reviver()));
    needs.remove("");
    Span origin = new Span(new Source(Path.of("Test.java"), "Test.java", ""), 0, 0);
    Entry entry = new Entry("describe", Entry.Kind.HANDLER, origin, DESCRIBE, needs, Set.of());
    Output output = new Output();
    LinkedEntry linked = Linker.link(List.of(entry), List.of(), true, output).get("describe");
    CODE = new Code(linked.id(), linked.modules(), linked.facts(), List.of("value"));
    REVIVE = PAGE.load(output, linked);
  }

  @AfterAll
  static void close() {
    PAGE.close();
  }

  private static String inBrowser(Object value) {
    StateTable table = new StateTable((html, at) -> () -> "");
    table.use(table.root(), new Closure(CODE, new Object[] {value}), false);
    table.seal();
    String markup =
        "<p state='" + table.root().json().replace("&", "&amp;").replace("'", "&#39;") + "'>";
    String received = new String(markup.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    return REVIVE.execute(Jsoup.parse(received).expectFirst("p").attr("state")).asString();
  }

  @Test
  void everyValueKeepsItsTypeAndItsExactValue() {
    for (int seed = 0; seed < Integer.getInteger("bose.cases", 500); seed++) {
      Object value = new RandomValues(seed).any(3);
      assertThat(inBrowser(value)).as("seed %d", seed).isEqualTo(RandomValues.describe(value));
    }
  }

  @Test
  void aGeneratorGoesOnWhereItWas() {
    Random random = new Random(42);
    for (int round = 0; round < 2; round++) {
      // The second round finds a spare Gaussian number.
      String actual = inBrowser(random);
      assertThat(actual)
          .isEqualTo(
              String.format(
                  Locale.ROOT, "Random %.6f %d", random.nextGaussian(), random.nextInt()));
    }
  }
}
