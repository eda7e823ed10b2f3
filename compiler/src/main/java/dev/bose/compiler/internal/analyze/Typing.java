package dev.bose.compiler.internal.analyze;

import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.Javac;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Program;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Has javac type the templates' Java, again after spelling out what only types can explain. */
public final class Typing {
  private Typing() {}

  /** The typed program, which is whole only if no problem was added. The caller closes it. */
  public static Program of(List<JavaFile> sources, Javac javac, Problems problems)
      throws IOException {
    List<JavaFile> files = sources;
    while (true) {
      Problems found = new Problems();
      Program program = Program.analyze(files, javac, found);
      Typed typed = new Typed(program);
      files = Shorthands.spellOut(program, typed);
      if (files.isEmpty()) {
        if (!found.isEmpty()) {
          report(Mistakes.find(program, typed), found.list(), problems);
        }
        return program;
      }
      program.close();
    }
  }

  /** One error for a line: javac's later ones nearly always follow from its first. */
  private static void report(List<Problem> explained, List<Problem> javac, Problems problems) {
    Set<String> lines = new HashSet<>();
    Stream.concat(explained.stream(), javac.stream())
        .filter(problem -> lines.add(problem.span().source().name() + ":" + problem.span().line()))
        .forEach(problems::add);
  }
}
