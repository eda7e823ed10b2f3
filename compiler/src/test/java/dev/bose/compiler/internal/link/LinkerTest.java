package dev.bose.compiler.internal.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.aayushatharva.brotli4j.decoder.Decoder;
import dev.bose.compiler.internal.library.BrowserSources;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Source;
import dev.bose.compiler.internal.source.Span;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkerTest {
  private static final String COUNTER = "(e$, n$) => writeSignal(n$, readSignal(n$) + 1 | 0)";
  private static final String SHAPES =
      """
      class Shape$ { describe() { return "a " + this.kind(); } unused() { return "never shipped"; } }
      class Square$ extends Shape$ { kind() { return "square"; } }
      let made$ = 0;
      function make$() { made$++; return new Square$(); }
      """;

  private final GraalPage page = new GraalPage();

  private record Built(Output output, Map<String, LinkedEntry> entries) {
    String allText() {
      return output.resources().values().stream()
          .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
          .collect(Collectors.joining());
    }
  }

  @AfterEach
  void close() {
    page.close();
  }

  private static Entry entry(
      String file, String key, Entry.Kind kind, String code, String... needs) {
    var origin = new Span(new Source(Path.of(file), file, ""), 0, 0);
    return new Entry(key, kind, origin, code, Set.of(needs), Set.of());
  }

  private static Entry handler(String file, String key, String code, String... needs) {
    return entry(file, key, Entry.Kind.HANDLER, code, needs);
  }

  private static Built link(boolean development, String unit, Entry... entries) {
    var output = new Output();
    List<Unit> units = List.of(new Unit(unit, Map.of()));
    return new Built(output, Linker.link(List.of(entries), units, development, output));
  }

  private Value run(Built built, String key, Object... arguments) {
    return page.load(built.output(), built.entries().get(key)).execute(arguments);
  }

  /** A function of some length, so that it is worth a module. */
  private static String large(String name, String ending) {
    return "function %s() { if (globalThis.never) return '%s'; return %s; }\n"
        .formatted(name, "x".repeat(7000), ending);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void chunksShareClassesMethodsAndStatics(boolean development) {
    Built built =
        link(
            development,
            SHAPES,
            handler("A.java", "make", "() => make$()"),
            handler("B.java", "use", "(it$) => it$.describe()"),
            entry(
                "C.java",
                "check",
                Entry.Kind.VIEW,
                "(it$) => (it$ instanceof Shape$) + ' ' + made$"));

    run(built, "make");
    Value square = run(built, "make");

    assertThat(run(built, "use", square).asString()).isEqualTo("a square");
    assertThat(run(built, "check", square).asString()).isEqualTo("true 2");
    assertThat(built.allText()).doesNotContain("never shipped");
  }

  @Test
  void separateBuildsShareOnePage() {
    Built library = link(false, SHAPES, handler("A.java", "make", "() => make$()"));
    Built app =
        link(
            true,
            SHAPES,
            handler("B.java", "use", "(it$) => it$.describe() + (it$ instanceof Square$) + made$"));

    assertThat(run(app, "use", run(library, "make")).asString()).isEqualTo("a squaretrue1");
  }

  @Test
  void aVariableThatBecameNullIsNotStartedAgain() {
    String unit = "let name$ = 'first';";
    Built built =
        link(
            true,
            unit,
            handler("A.java", "clear", "() => { name$ = null; }"),
            handler("A.java", "read", "() => name$"));

    run(built, "clear");

    assertThat(run(built, "read").isNull()).isTrue();
  }

  @Test
  void minifyingKeepsArithmeticFailuresAndText() {
    Built built =
        link(
            false,
            "",
            handler(
                "A.java",
                "round",
                "(x$) => [x$ * 0.1 * 3, 3 * (x$ * 0.1), x$ / 1 + 0.1 + 0.2].join()"),
            handler("A.java", "divide", "(x$) => { const q$ = 1n / BigInt(x$); return 0; }"),
            handler("A.java", "read", "(x$) => { const q$ = x$.field; return 0; }"),
            handler(
                "A.java", "text", "() => '$gap$0$ readSignal \\ud800é' + readSignal({value: 1})"));

    for (double x : new double[] {7, 11, 0.3}) {
      assertThat(run(built, "round", x).asString())
          .isEqualTo(
              page.eval(
                      "[X * 0.1 * 3, 3 * (X * 0.1), X / 1 + 0.1 + 0.2].join()".replace("X", "" + x))
                  .asString());
    }
    assertThatThrownBy(() -> run(built, "divide", 0)).hasMessageContaining("RangeError");
    assertThatThrownBy(() -> run(built, "read", new Object[] {null}))
        .hasMessageContaining("TypeError");
    assertThat(run(built, "text").asString()).isEqualTo("$gap$0$ readSignal \ud800é1");
  }

  @Test
  void shortNamesKeepNestedScopesApart() {
    String code =
        """
        (a$, b$) => {
          const later$ = [];
          function twice$(x$) { return x$ ? twice$(x$ - 1) + 2 : a$; }
          for (const i$ of [1, 2]) later$.push((k$ = i$) => (m$) => [a$, i$, k$, m$, twice$(m$)]);
          { const hidden$ = later$.length; later$.push(() => (m$) => [hidden$, m$, {b$}.b$]); }
          try { null.x; } catch (e$) { later$.push(() => () => [e$.name, twice$(b$)]); }
          const Box$ = class Own$ { of(v$) { return v$ ? new Own$().of(v$ - 1) : b$; } };
          const down$ = function self$(n$) { return n$ ? self$(n$ - 1) + this?.x : a$; };
          return JSON.stringify([later$.map((f$, n$) => f$()(n$)), new Box$().of(2), down$(0)]);
        }""";

    assertThat(run(link(false, "", handler("A.java", "a", code)), "a", 7, 3).asString())
        .isEqualTo(page.eval(code).execute(7, 3).asString());
  }

  @Test
  void localsHideTopLevelNames() {
    String code =
        """
        (watch, {Signal, x: [bindText = 1]}) => {
          try { throw 1; } catch (flushJobs) { for (const stateValue of [2]) {
            return watch + Signal + bindText + flushJobs + stateValue + ({made$}).made$; } }
        }""";
    Built built = link(true, "let made$ = 100;", handler("A.java", "a", code));

    assertThat(run(built, "a", 10, page.eval("({Signal: 20, x: []})")).asInt()).isEqualTo(134);
  }

  @Test
  void aCounterGetsTheCoreAndItsChunkWhateverElseThereIs() {
    Built built =
        link(
            true,
            large("heavy$", "1"),
            handler("A.java", "counter", COUNTER),
            entry("A.java", "list", Entry.Kind.VIEW, "() => heavy$()"));

    LinkedEntry counter = built.entries().get("counter");
    assertThat(counter.modules()).hasSize(1);
    assertThat(GraalPage.text(built.output(), counter.modules().get(0)))
        .doesNotContain("heavy", "bindEvent");
  }

  @Test
  void editingOnePageRenamesNoOtherChunkAndABuildRepeats() {
    Entry counter = handler("A.java", "counter", COUNTER);
    Entry other = handler("B.java", "other", "(a$, b$, c$) => c$(c$, c$, c$, c$, b$, b$)");
    Built before = link(false, SHAPES, counter, handler("B.java", "other", "() => make$()"));
    Built after = link(false, SHAPES, other, counter);

    assertThat(after.entries().get("counter")).isEqualTo(before.entries().get("counter"));
    assertThat(after.entries().get("other").id()).isNotEqualTo(before.entries().get("other").id());
    assertThat(link(false, SHAPES, counter, other).allText()).isEqualTo(after.allText());
  }

  @Test
  void largeSharedCodeIsShippedOnce() {
    Built built =
        link(
            true,
            large("heavy$", "7"),
            handler("A.java", "a", "() => heavy$()"),
            handler("B.java", "b", "() => heavy$() + 1"));

    assertThat(built.allText().split("x{7000}")).hasSize(2);
    assertThat(run(built, "b").asInt()).isEqualTo(8);
  }

  @Test
  void everyEntryOfARandomGraphLoadsOnItsOwn() {
    var random = new Random(1);
    for (int round = 0; round < 15; round++) {
      var unit = new StringBuilder();
      var values = new ArrayList<Integer>();
      for (int i = 0; i < 14; i++) {
        int[] used = i == 0 ? new int[0] : random.ints(random.nextInt(3), 0, i).toArray();
        values.add(1 + IntStream.of(used).map(values::get).sum());
        String sum =
            "1"
                + IntStream.of(used)
                    .mapToObj(j -> " + f" + j + "$()")
                    .collect(Collectors.joining());
        unit.append(
            switch (random.nextInt(4)) {
              case 0 -> large("f#$", sum);
              case 1 -> large("f#$", "c#$") + "const c#$ = " + sum + ";\n";
              case 2 -> "const c#$ = " + sum + "; function f#$() { return c#$; }\n";
              default ->
                  "class A#$ { sum() { return "
                      + sum
                      + "; } } class B#$ extends A#$ {}\n"
                      + large("f#$", "new B#$().sum()");
            });
        unit = new StringBuilder(unit.toString().replace("#", "" + i));
      }
      int[] targets = random.ints(6, 0, 14).toArray();
      Entry[] entries =
          IntStream.range(0, 6)
              .mapToObj(
                  i ->
                      entry(
                          "F" + i % 4,
                          "e" + i,
                          i % 2 == 0 ? Entry.Kind.HANDLER : Entry.Kind.VIEW,
                          "() => f" + targets[i] + "$()"))
              .toArray(Entry[]::new);
      Built built = link(true, unit.toString(), entries);

      for (int i = 0; i < 6; i++) {
        try (var fresh = new GraalPage()) {
          assertThat(fresh.load(built.output(), built.entries().get("e" + i)).execute().asInt())
              .isEqualTo(values.get(targets[i]));
        }
      }
    }
  }

  @Test
  void factsAreThoseOfWhatEachEntryReaches() {
    var unit =
        new Unit(
            "class User$ { name() { return 1; } secret() { return 2; } }",
            Map.of(
                "User$",
                Set.of("class"),
                "User$.name",
                Set.of("read:name"),
                "User$.secret",
                Set.of("read:secret")));
    var output = new Output();
    Map<String, LinkedEntry> linked =
        Linker.link(
            List.of(
                handler("A.java", "a", "(u$) => u$.name() + 'secret'", "User$"),
                handler("A.java", "b", "(u$) => u$.secret()", "User$")),
            List.of(unit),
            true,
            output);

    List<String> facts = linked.get("a").facts();
    assertThat(facts).hasSize(3).startsWith("class", "read:name");
    page.load(output, linked.get("a"));
    String key = facts.get(2).substring("tag:User$=".length());
    assertThat(page.eval("new $bose." + key + "().name()").asInt()).isEqualTo(1);
  }

  @Test
  void theWholeRuntimeHasUniqueNamesAndSurvivesMinifying() {
    RuntimeIndex runtime = RuntimeIndex.INSTANCE;
    List<String> declared =
        BrowserSources.load().keySet().stream()
            .flatMap(file -> runtime.declarationsOf(file).stream())
            .map(declaration -> declaration.name)
            .toList();
    assertThat(declared)
        .doesNotHaveDuplicates()
        .containsExactlyInAnyOrderElementsOf(runtime.names());
    assertThat(declared.stream().map(runtime::key))
        .doesNotHaveDuplicates()
        .doesNotContain("r", "s");

    String[] needs =
        declared.stream().filter(name -> !name.equals(Namespace.SHARED)).toArray(String[]::new);
    assertThat(run(link(false, "", handler("A.java", "all", "() => 1", needs)), "all").asInt())
        .isEqualTo(1);
  }

  @Test
  void loaderPiecesStandAlone() {
    RuntimeIndex runtime = RuntimeIndex.INSTANCE;
    for (String file : runtime.filesIn("loader/")) {
      assertThat(runtime.declarationsOf(file))
          .singleElement()
          .satisfies(
              piece ->
                  assertThat(piece.value.names()).doesNotContainAnyElementsOf(runtime.names()));
    }
  }

  @Test
  void assetsGetCompressedTwins() throws IOException {
    var output = new Output();
    output.asset("a.css", "p{color:red}");
    output.resource("routes.txt", "/");

    Precompress.apply(output);

    byte[] plain = output.resources().get(Output.ASSETS + "a.css");
    assertThat(output.resources()).hasSize(4);
    assertThat(
            new GZIPInputStream(
                new ByteArrayInputStream(output.resources().get(Output.ASSETS + "a.css.gz"))))
        .hasBinaryContent(plain);
    assertThat(
            Decoder.decompress(output.resources().get(Output.ASSETS + "a.css.br"))
                .getDecompressedData())
        .isEqualTo(plain);
  }
}
