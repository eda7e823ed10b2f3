package dev.bose.compiler.internal.emit;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.LinkedEntry;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs the emit step over every file. */
public final class Emitter {
  private record Rewritten(String path, String java, Constants constants) {}

  /** Gives each entry its place in the JavaScript, by its key. */
  public interface Linking {
    Map<String, LinkedEntry> link(
        Analysis analysis, List<Entry> entries, List<Unit> units, Output output);
  }

  private Emitter() {}

  /** Adds the Java and the JavaScript to {@code output}, unless it finds a problem. */
  public static void emit(Analysis analysis, Linking linking, Output output) {
    Set<String> namedReads = new HashSet<>();
    // The server's Java depends on what only the translation shows, so it may take another round.
    while (true) {
      int known = analysis.functions().count() + namedReads.size();
      Analysis round = analysis.reportingTo(new Problems());
      Entries entries = new Entries(round, namedReads);
      List<Rewritten> files = rewrite(round, entries);
      List<Unit> units = entries.finish();
      List<Problem> problems = round.problems().list();
      if (!analysis.early().choose(problems)
          && known == analysis.functions().count() + namedReads.size()) {
        problems.forEach(analysis.problems()::add);
        if (analysis.problems().isEmpty()) {
          write(files, linking.link(analysis, entries.all(), units, output), output);
        }
        return;
      }
    }
  }

  private static List<Rewritten> rewrite(Analysis analysis, Entries entries) {
    List<Rewritten> files = new ArrayList<>();
    for (CompilationUnitTree unit : analysis.program().units()) {
      ServerFile file = new ServerFile(analysis, entries, unit);
      String java = file.code(new TreePath(unit));
      files.add(new Rewritten(analysis.program().file(unit).path(), java, file.constants()));
    }
    return files;
  }

  private static void write(List<Rewritten> files, Map<String, LinkedEntry> linked, Output output) {

    for (Rewritten file : files) {
      output.java(
          file.path(),
          JavaText.ascii(JavaText.layOut(file.java()) + file.constants().declaration(linked)));
    }
  }
}
