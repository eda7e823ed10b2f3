package dev.bose.compiler.internal;

import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.Typing;
import dev.bose.compiler.internal.emit.Emitter;
import dev.bose.compiler.internal.parse.Templates;
import dev.bose.compiler.internal.route.RouteEmitter;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.Javac;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Program;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/**
 * One run of the compiler over some files: parse, analyze, emit. Each step runs only if the one
 * before found no problem. It writes nothing to disk.
 */
final class Pass {
  private final List<JavaFile> files;
  private final Problems problems = new Problems();
  private final Output output = new Output();
  private List<String> routes = List.of();

  private Pass(List<JavaFile> files) {
    this.files = files;
  }

  /**
   * Compiles {@code files}.
   *
   * @param otherWords the identifiers of the app's other files, if these are only a part of it
   */
  static Pass run(
      Javac javac, List<JavaFile> files, Set<String> otherWords, Emitter.Linking linking)
      throws IOException {
    Pass pass = new Pass(files);
    if (!files.isEmpty()) {
      pass.analyze(javac, otherWords, linking);
    }
    return pass;
  }

  List<Problem> problems() {
    return problems.list();
  }

  /** The problems that javac found. */
  List<Problem> javaErrors() {
    return problems().stream().filter(problem -> problem.code() == ErrorCode.JAVA).toList();
  }

  List<String> routes() {
    return routes;
  }

  Output output() {
    return output;
  }

  private void analyze(Javac javac, Set<String> otherWords, Emitter.Linking linking)
      throws IOException {
    Templates templates = new Templates(problems);
    List<JavaFile> expanded = templates.expand(files, javac.options());
    if (!problems.isEmpty()) {
      return;
    }
    try (Program program = Typing.of(expanded, javac, problems)) {
      if (problems.isEmpty()) {
        program.identifiers().addAll(otherWords);
        emit(program, templates, linking);
      }
    }
  }

  private void emit(Program program, Templates templates, Emitter.Linking linking) {
    Analysis analysis = Analysis.of(program, templates, problems, output);
    if (problems.isEmpty()) {
      routes = RouteEmitter.emit(program.withoutCarried(), problems, output);
      Emitter.emit(analysis, linking, output);
    }
    // A library's classes and routes are in its own jar.
    files.stream()
        .filter(file -> file.text().source().isCarried())
        .forEach(file -> output.javaFiles().remove(file.path()));
  }
}
