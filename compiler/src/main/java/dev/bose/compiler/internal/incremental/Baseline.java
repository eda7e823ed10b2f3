package dev.bose.compiler.internal.incremental;

import com.sun.source.tree.CompilationUnitTree;
import dev.bose.compiler.internal.link.Audiences;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.LinkedEntry;
import dev.bose.compiler.internal.link.SourceMaps;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Program;
import dev.bose.compiler.internal.source.Source;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What a whole build for development knew and made, with the edits since. It keeps none of javac's
 * objects.
 */
public final class Baseline {
  /** By the path of the Java, in the order of the build. */
  final Map<String, BuiltFile> files = new LinkedHashMap<>();

  private final Set<String> identifiers;
  private final Output output;
  private final SourceMaps maps;
  private Scripts scripts;

  /** Links the entries, and adds the scripts to {@code output}. */
  public Baseline(
      Program program,
      List<JavaFile> sources,
      List<Entry> entries,
      List<Unit> units,
      Output output) {
    this.identifiers = program.identifiers();
    this.output = output;
    this.maps = new SourceMaps(output);
    Map<String, Outline> outlines = outlines(program);
    for (JavaFile file : sources) {
      files.put(
          file.path(), new BuiltFile(file, Objects.requireNonNull(outlines.get(file.path()))));
    }
    this.scripts = Scripts.link(entries, units, Audiences.of(program));
    publish(scripts);
  }

  static Map<String, Outline> outlines(Program program) {
    Map<String, Outline> outlines = new HashMap<>();
    for (CompilationUnitTree unit : program.units()) {
      outlines.put(program.file(unit).path(), Outline.of(unit));
    }
    return outlines;
  }

  Scripts scripts() {
    return scripts;
  }

  /** Makes these the app's scripts, with maps of the {@link #files} as they now are. */
  void publish(Scripts next) {
    scripts = next;
    Map<String, Source> sources = new HashMap<>();
    files.values().forEach(file -> sources.put(file.source().name(), file.source()));
    maps.publish(next.files(), sources);
  }

  /** The place of each entry, by its key. */
  public Map<String, LinkedEntry> linked() {
    return scripts.linked();
  }

  /** All that the sources had at the whole build. */
  public Set<String> identifiers() {
    return identifiers;
  }

  /** All the app's files, as of the last edit. */
  public Output output() {
    return output;
  }
}
