package dev.bose.compiler.internal.emit;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.LinkedEntry;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
    Entries entries = new Entries(analysis);
    List<Rewritten> files = new ArrayList<>();
    for (CompilationUnitTree unit : analysis.program().units()) {
      ServerFile file = new ServerFile(analysis, entries, unit);
      String java = file.code(new TreePath(unit));
      files.add(new Rewritten(analysis.program().file(unit).path(), java, file.constants()));
    }
    var units = entries.finish();
    if (!analysis.problems().isEmpty()) {
      return;
    }
    Map<String, LinkedEntry> linked = linking.link(analysis, entries.all(), units, output);
    for (Rewritten file : files) {
      output.java(
          file.path(),
          JavaText.ascii(JavaText.layOut(file.java()) + file.constants().declaration(linked)));
    }
  }
}
