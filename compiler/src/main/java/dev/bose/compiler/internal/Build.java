package dev.bose.compiler.internal;

import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.emit.Emitter;
import dev.bose.compiler.internal.link.Audiences;
import dev.bose.compiler.internal.link.Linker;
import dev.bose.compiler.internal.link.Precompress;
import dev.bose.compiler.internal.parse.Templates;
import dev.bose.compiler.internal.route.RouteEmitter;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Program;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One run of the compiler: parse, analyze, emit. Each step runs only if the one before found no
 * problem.
 */
public final class Build {
  private final BuildOptions options;
  private final Emitter.Linking linking;
  private final Problems problems = new Problems();
  private final Output output = new Output();
  private List<String> routes = List.of();

  Build(BuildOptions options, Emitter.Linking linking) {
    this.options = options;
    this.linking = linking;
  }

  public static BuildResult run(BuildOptions options) {
    Build build =
        new Build(
            options,
            (analysis, entries, units, output) ->
                Linker.link(
                    entries,
                    units,
                    Audiences.of(analysis.program()),
                    options.development(),
                    output));
    try {
      BuildResult result = build.compile(build.read());
      if (result.problems().isEmpty()) {
        OutputWriter.write(build.output, options);
      }
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<JavaFile> read() throws IOException {
    return SourceFinder.read(options, problems, output);
  }

  /** Fills {@link #output}, and writes nothing. */
  BuildResult compile(List<JavaFile> sources) throws IOException {
    analyze(sources);
    return new BuildResult(problems.list(), routes);
  }

  boolean hasProblems() {
    return !problems.isEmpty();
  }

  Output output() {
    return output;
  }

  private void analyze(List<JavaFile> sources) throws IOException {
    if (sources.isEmpty() || !problems.isEmpty()) {
      return;
    }
    Templates templates = new Templates(problems);
    List<JavaFile> expanded = templates.expand(sources, javacOptions());
    if (!problems.isEmpty()) {
      return;
    }
    try (Program program = Program.analyze(expanded, javacOptions(), problems)) {
      if (problems.isEmpty()) {
        emit(program, templates);
      }
    }
  }

  private void emit(Program program, Templates templates) {
    Analysis analysis = Analysis.of(program, templates, problems, output);
    if (problems.isEmpty()) {
      routes = RouteEmitter.emit(program, problems, output);
      Emitter.emit(analysis, linking, output);
    }
    if (problems.isEmpty() && !options.development()) {
      Precompress.apply(output);
    }
  }

  private List<String> javacOptions() {
    List<String> all = new ArrayList<>(options.javacOptions());
    all.add("-classpath");
    all.add(
        options.classPath().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator)));
    // Sources that lie in a dependency's jar are not the app's.
    all.addAll(List.of("-sourcepath", "", "-implicit:none"));
    return all;
  }
}
