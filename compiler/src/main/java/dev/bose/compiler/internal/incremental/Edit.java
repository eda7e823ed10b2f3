package dev.bose.compiler.internal.incremental;

import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.emit.Emitter;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.LinkedEntry;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.Output;
import dev.bose.internal.route.RouteProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The files that changed since a baseline, and those that use them. It stands in for the linker in
 * a build of just these and what they use, and checks that they need no new JavaScript.
 */
public final class Edit implements Emitter.Linking {
  /** For an entry of a file whose Java is thrown away. */
  private static final LinkedEntry NOWHERE = new LinkedEntry("", List.of(), List.of());

  private final Baseline baseline;
  private final Map<JavaFile, BuiltFile> now;
  private final List<JavaFile> affected;
  private boolean fits;

  private Edit(Baseline baseline, Map<JavaFile, BuiltFile> now, List<JavaFile> changed) {
    this.baseline = baseline;
    this.now = now;
    this.affected = spread(changed, (reached, other) -> other.mentions(reached));
  }

  /** Null if it is already plain that a whole build is needed. */
  public static @Nullable Edit since(Baseline baseline, List<JavaFile> sources) {
    Map<JavaFile, BuiltFile> now = new HashMap<>();
    List<JavaFile> changed = new ArrayList<>();
    for (JavaFile file : sources) {
      BuiltFile built = baseline.files.get(file.path());
      if (built == null) {
        return null;
      }
      String text = file.text().toString();
      if (!text.equals(built.text())) {
        changed.add(file);
        built = new BuiltFile(text, built.outline());
      }
      now.put(file, built);
    }
    if (sources.size() != baseline.files.size() || changed.isEmpty()) {
      return null;
    }
    Edit edit = new Edit(baseline, now, changed);
    // How much of a class is translated depends on files that never name it.
    boolean translated =
        edit.affected.stream().anyMatch(file -> edit.built(file).declaresAny(baseline.translated));
    return translated ? null : edit;
  }

  /** The files to compile. */
  public List<JavaFile> sources() {
    List<JavaFile> sources = spread(affected, BuiltFile::mentions);
    sources.sort(Comparator.comparing(JavaFile::path));
    return sources;
  }

  private List<JavaFile> spread(List<JavaFile> start, BiPredicate<BuiltFile, BuiltFile> leadsTo) {
    List<JavaFile> reached = new ArrayList<>(start);
    Map<JavaFile, BuiltFile> rest = new HashMap<>(now);
    start.forEach(rest::remove);
    for (int i = 0; i < reached.size(); i++) {
      BuiltFile from = built(reached.get(i));
      for (JavaFile other : List.copyOf(rest.keySet())) {
        if (leadsTo.test(from, built(other))) {
          reached.add(other);
          rest.remove(other);
        }
      }
    }
    return reached;
  }

  private BuiltFile built(JavaFile file) {
    return Objects.requireNonNull(now.get(file));
  }

  @Override
  public Map<String, LinkedEntry> link(
      Analysis analysis, List<Entry> entries, List<Unit> units, Output output) {
    Map<String, LinkedEntry> linked = new HashMap<>();
    entries.forEach(entry -> linked.put(entry.key(), NOWHERE));
    Map<String, Outline> outlines = Baseline.outlines(analysis.program());
    fits = true;
    for (JavaFile file : affected) {
      String source = file.text().source().name();
      List<Baseline.Placed> before = baseline.entries.getOrDefault(source, List.of());
      List<Entry> after =
          entries.stream().filter(entry -> entry.origin().source().name().equals(source)).toList();
      fits &= built(file).outline().equals(outlines.get(file.path()));
      fits &= before.size() == after.size();
      for (int i = 0; fits && i < after.size(); i++) {
        fits = before.get(i).serves(after.get(i));
        linked.put(after.get(i).key(), before.get(i).at());
      }
    }
    return linked;
  }

  /** Moves the baseline on by the output of that build, if it can, and says whether it did. */
  public boolean apply(Output part) {
    Output whole = baseline.output();
    if (!fits || !addsOnlyStyles(part, whole)) {
      return false;
    }
    for (JavaFile file : affected) {
      whole.java(file.path(), Objects.requireNonNull(part.javaFiles().get(file.path())));
      baseline.files.put(file.path(), built(file));
    }
    part.resources()
        .forEach(
            (path, content) -> {
              if (path.endsWith(".css")) {
                whole.resources().put(path, content);
              }
            });
    return true;
  }

  /** Whether all that is generated beside the sources is as before. The routes are but a part. */
  private boolean addsOnlyStyles(Output part, Output whole) {
    for (Map.Entry<String, String> java : part.javaFiles().entrySet()) {
      String path = java.getKey();
      if (!baseline.files.containsKey(path)
          && !path.endsWith("Bose$Routes.java")
          && !java.getValue().equals(whole.javaFiles().get(path))) {
        return false;
      }
    }
    for (Map.Entry<String, byte[]> resource : part.resources().entrySet()) {
      String path = resource.getKey();
      if (!path.endsWith(".css")
          && !path.endsWith(RouteProvider.class.getName())
          && !Arrays.equals(resource.getValue(), whole.resources().get(path))) {
        return false;
      }
    }
    return true;
  }
}
