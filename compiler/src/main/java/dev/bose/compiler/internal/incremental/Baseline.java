package dev.bose.compiler.internal.incremental;

import com.sun.source.tree.CompilationUnitTree;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.LinkedEntry;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.LineMarks;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** What a whole build knew and made, with the edits since. It keeps none of javac's objects. */
public final class Baseline {
  /** The Java name in a translated declaration, as in {@code function total$_h4sh(}. */
  private static final Pattern DECLARED =
      Pattern.compile("(?:class|function|let|const)[ *]+(\\w+)\\$_");

  /** An entry, without its place in a source that may since have been edited. */
  record Placed(
      Entry.Kind kind, String code, Set<String> needs, Set<String> facts, LinkedEntry at) {
    boolean serves(Entry entry) {
      return kind == entry.kind()
          && LineMarks.strip(code).equals(LineMarks.strip(entry.code()))
          && facts.equals(entry.facts())
          && needs.containsAll(entry.needs());
    }
  }

  /** By the path of the Java. */
  final Map<String, BuiltFile> files = new HashMap<>();

  /** By the name of the source. */
  final Map<String, List<Placed>> entries = new HashMap<>();

  /** The simple names of the classes and static methods that run in the browser. */
  final Set<String> translated = new HashSet<>();

  private final Output output;

  private Baseline(Output output) {
    this.output = output;
  }

  public static Baseline of(
      Program program,
      List<JavaFile> sources,
      List<Entry> entries,
      List<Unit> units,
      Map<String, LinkedEntry> linked,
      Output output) {
    Baseline baseline = new Baseline(output);
    Map<String, Outline> outlines = outlines(program);
    for (JavaFile file : sources) {
      Outline outline = Objects.requireNonNull(outlines.get(file.path()));
      baseline.files.put(file.path(), new BuiltFile(file.text().toString(), outline));
    }
    for (Entry entry : entries) {
      LinkedEntry at = Objects.requireNonNull(linked.get(entry.key()));
      baseline
          .entries
          .computeIfAbsent(entry.origin().source().name(), unused -> new ArrayList<>())
          .add(new Placed(entry.kind(), entry.code(), entry.needs(), entry.facts(), at));
    }
    for (Unit unit : units) {
      DECLARED.matcher(unit.code()).results().forEach(m -> baseline.translated.add(m.group(1)));
    }
    return baseline;
  }

  static Map<String, Outline> outlines(Program program) {
    Map<String, Outline> outlines = new HashMap<>();
    for (CompilationUnitTree unit : program.units()) {
      outlines.put(program.file(unit).path(), Outline.of(unit));
    }
    return outlines;
  }

  /** All the app's files, as of the last edit. */
  public Output output() {
    return output;
  }
}
