package dev.bose.compiler.internal;

import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.dependency.CarriedSources;
import dev.bose.compiler.internal.dependency.Dependencies;
import dev.bose.compiler.internal.dependency.Relinking;
import dev.bose.compiler.internal.emit.Emitter;
import dev.bose.compiler.internal.incremental.Baseline;
import dev.bose.compiler.internal.incremental.Edit;
import dev.bose.compiler.internal.link.Audiences;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.LinkedEntry;
import dev.bose.compiler.internal.link.Linker;
import dev.bose.compiler.internal.link.Precompress;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.Javac;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Program;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Builds an app or a library. In development it can be run again and again, and then compiles only
 * what an edit affects, where it can be sure of that.
 */
public final class Build implements Closeable {
  private final BuildOptions options;
  private final SourceFinder finder;
  private final Dependencies dependencies;
  private final OutputWriter writer;
  private final Javac javac;
  private @Nullable Baseline baseline;
  private List<String> routes = List.of();

  /** Reads the class path, which must then stay as it is. */
  public Build(BuildOptions options) throws IOException {
    this.options = options;
    this.finder = new SourceFinder(options);
    this.dependencies = new Dependencies(options.classPath());
    this.writer = new OutputWriter(options);
    this.javac = new Javac(javacOptions(options));
  }

  private static List<String> javacOptions(BuildOptions options) {
    List<String> all = new ArrayList<>(options.javacOptions());
    // Warnings are for the real compilation to judge, which sees none of the libraries' sources.
    all.removeIf("-Werror"::equals);
    all.add("-classpath");
    all.add(
        options.classPath().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator)));
    // Sources that merely lie in a dependency's jar are not the app's.
    all.addAll(List.of("-sourcepath", "", "-implicit:none"));
    return options.development() ? Javac.quick(all) : all;
  }

  /** Builds once. */
  public static BuildResult run(BuildOptions options) {
    try (Build build = new Build(options)) {
      return build.update();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Brings the output up to date. After an edit, outdated style sheets may linger. */
  public BuildResult update() throws IOException {
    Problems problems = new Problems();
    Output copied = new Output();
    List<JavaFile> own = finder.read(problems, copied);
    dependencies.check(problems);
    if (!problems.isEmpty()) {
      return new BuildResult(problems.list(), List.of());
    }
    Output output = baseline == null ? null : compilePart(baseline, own);
    if (output == null) {
      Whole whole = compileWhole(own);
      if (!whole.pass.problems().isEmpty()) {
        return new BuildResult(whole.pass.problems(), whole.pass.routes());
      }
      baseline = whole.baseline;
      routes = whole.pass.routes();
      output = whole.pass.output();
    }
    if (!options.development()) {
      Precompress.apply(output);
    }
    output.javaFiles().putAll(copied.javaFiles());
    writer.write(output);
    return new BuildResult(List.of(), routes);
  }

  /** Null if that is not enough. Errors are left to the whole build, which alone can be sure. */
  private @Nullable Output compilePart(Baseline last, List<JavaFile> own) throws IOException {
    Edit edit = Edit.since(last, withCarried(own));
    if (edit == null) {
      return null;
    }
    if (edit.isEmpty()) {
      return last.output();
    }
    Pass part = Pass.run(javac, edit.sources(), last.identifiers(), edit);
    return part.problems().isEmpty() && edit.apply(part.output()) ? last.output() : null;
  }

  /** A library's sources are a help, so they never make valid Java fail. */
  private Whole compileWhole(List<JavaFile> own) throws IOException {
    Whole whole = new Whole(withCarried(own));
    while (dependencies.avoid(whole.pass.javaErrors())) {
      whole = new Whole(withCarried(own));
    }
    if (!whole.pass.javaErrors().isEmpty() && whole.files.size() > own.size()) {
      // A library's classes may have members that its build generated, and its sources lack.
      Whole alone = new Whole(own);
      if (alone.pass.problems().isEmpty()) {
        dependencies.avoidAll();
        return alone;
      }
    }
    return whole;
  }

  private List<JavaFile> withCarried(List<JavaFile> own) {
    List<JavaFile> all = new ArrayList<>(own);
    all.addAll(dependencies.usedBy(own));
    return all;
  }

  @Override
  public void close() throws IOException {
    javac.close();
  }

  /** A pass over all the files, and the linking that goes with it. */
  private final class Whole implements Emitter.Linking {
    final List<JavaFile> files;
    final Pass pass;
    @Nullable Baseline baseline;

    Whole(List<JavaFile> files) throws IOException {
      this.files = files;
      this.pass = Pass.run(javac, files, Set.of(), this);
    }

    @Override
    public Map<String, LinkedEntry> link(
        Analysis analysis, List<Entry> entries, List<Unit> units, Output output) {
      Program program = analysis.program();
      Map<String, LinkedEntry> linked;
      if (options.development()) {
        baseline = new Baseline(program, files, entries, units, output);
        linked = baseline.linked();
      } else {
        linked = Linker.link(entries, units, Audiences.of(program), false, output);
      }
      Relinking.write(entries, linked, output);
      if (options.development() || CarriedSources.isApp(program.withoutCarried())) {
        return linked;
      }
      CarriedSources.write(program.withoutCarried(), output);
      return Relinking.offer(entries, linked);
    }
  }
}
