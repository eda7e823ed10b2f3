package dev.bose.compiler.internal;

import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.incremental.Baseline;
import dev.bose.compiler.internal.incremental.Edit;
import dev.bose.compiler.internal.link.Audiences;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.LinkedEntry;
import dev.bose.compiler.internal.link.Linker;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.Output;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds the same sources again and again. The JavaScript depends on the whole program, so an edit
 * that changes it needs a whole build; for any other, only the files that it affects are compiled.
 */
public final class IncrementalBuild {
  private final BuildOptions options;
  private @Nullable Baseline baseline;
  private @Nullable Baseline candidate;
  private List<JavaFile> sources = List.of();
  private List<String> routes = List.of();

  public IncrementalBuild(BuildOptions options) {
    this.options = options;
  }

  /** Gives the result and the Java of {@link Build#run}; outdated style sheets may linger. */
  public BuildResult run() throws IOException {
    Build whole = new Build(options, this::linkAll);
    sources = whole.read();
    if (baseline != null && !whole.hasProblems() && compilePart(baseline)) {
      OutputWriter.write(baseline.output(), options);
      return new BuildResult(List.of(), routes);
    }
    candidate = null;
    BuildResult result = whole.compile(sources);
    if (result.problems().isEmpty()) {
      baseline = candidate;
      routes = result.routes();
      OutputWriter.write(whole.output(), options);
    }
    return result;
  }

  /** Says whether that was enough. Errors are left to the whole build, which alone can be sure. */
  private boolean compilePart(Baseline last) throws IOException {
    Edit edit = Edit.since(last, sources);
    if (edit == null) {
      return false;
    }
    Build part = new Build(options, edit);
    return part.compile(edit.sources()).problems().isEmpty() && edit.apply(part.output());
  }

  private Map<String, LinkedEntry> linkAll(
      Analysis analysis, List<Entry> entries, List<Unit> units, Output output) {
    Map<String, LinkedEntry> linked =
        Linker.link(
            entries, units, Audiences.of(analysis.program()), options.development(), output);
    candidate = Baseline.of(analysis.program(), sources, entries, units, linked, output);
    return linked;
  }
}
