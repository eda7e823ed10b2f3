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
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The files that changed since a baseline and those that use them, which are <i>affected</i>. With
 * all that they use, they are a whole program for their pages. This stands in for the linker in a
 * build of that part, and checks that every other file's Java can stay as it is.
 */
public final class Edit implements Emitter.Linking {
  /** For an entry of a file whose Java is thrown away. */
  private static final LinkedEntry NOWHERE = new LinkedEntry("", List.of(), List.of());

  private final Baseline baseline;
  private final List<BuiltFile> all;
  private final Set<BuiltFile> affected;
  private @Nullable Scripts relinked;

  private Edit(Baseline baseline, List<BuiltFile> all, Set<BuiltFile> changed) {
    this.baseline = baseline;
    this.all = all;
    this.affected = spread(changed, (reached, other) -> other.uses(reached));
  }

  /** Null if it is already plain that a whole build is needed. */
  public static @Nullable Edit since(Baseline baseline, List<JavaFile> sources) {
    List<BuiltFile> all = new ArrayList<>();
    Set<BuiltFile> changed = new HashSet<>();
    for (JavaFile file : sources) {
      BuiltFile built = baseline.files.get(file.path());
      if (built == null) {
        return null;
      }
      if (!file.equals(built.file())) {
        built = new BuiltFile(file, built.outline());
        changed.add(built);
      }
      all.add(built);
    }
    if (sources.size() != baseline.files.size()) {
      return null;
    }
    Edit edit = new Edit(baseline, all, changed);
    // What main hands to the pages is the one way for values to pass between files that are apart.
    boolean main = edit.affected.stream().anyMatch(f -> f.outline().members().contains("main"));
    return main ? null : edit;
  }

  public boolean isEmpty() {
    return affected.isEmpty();
  }

  /** The files to compile. */
  public List<JavaFile> sources() {
    Set<BuiltFile> part = spread(affected, BuiltFile::uses);
    return all.stream().filter(part::contains).map(BuiltFile::file).toList();
  }

  private Set<BuiltFile> spread(Set<BuiltFile> start, BiPredicate<BuiltFile, BuiltFile> leadsTo) {
    List<BuiltFile> reached = new ArrayList<>(start);
    List<BuiltFile> rest = new ArrayList<>(all);
    rest.removeIf(start::contains);
    for (int i = 0; i < reached.size(); i++) {
      BuiltFile from = reached.get(i);
      var led =
          rest.stream().collect(Collectors.partitioningBy(other -> leadsTo.test(from, other)));
      reached.addAll(led.getOrDefault(true, List.of()));
      rest = led.getOrDefault(false, List.of());
    }
    return new LinkedHashSet<>(reached);
  }

  /** Whether this build's Java for the file is kept. A library's was compiled long ago. */
  private boolean isRewritten(BuiltFile file) {
    return affected.contains(file) && !file.source().isCarried();
  }

  @Override
  public Map<String, LinkedEntry> link(
      Analysis analysis, List<Entry> entries, List<Unit> units, Output output) {
    Map<String, Outline> outlines = Baseline.outlines(analysis.program());
    if (affected.stream().allMatch(f -> f.outline().equals(outlines.get(f.file().path())))) {
      relinked = relink(entries, units, outlines.keySet());
    }
    Map<String, LinkedEntry> places = relinked == null ? Map.of() : relinked.linked();
    Map<String, LinkedEntry> linked = new HashMap<>();
    entries.forEach(entry -> linked.put(entry.key(), places.getOrDefault(entry.key(), NOWHERE)));
    return linked;
  }

  /** Links the part's code with the rest; null if that would change any other file's Java. */
  private @Nullable Scripts relink(List<Entry> fresh, List<Unit> units, Set<String> partPaths) {
    Scripts old = baseline.scripts();
    Map<String, List<Entry>> before = byName(old.entries());
    Map<String, List<Entry>> after = byName(fresh);
    List<Entry> merged = new ArrayList<>();
    List<Entry> kept = new ArrayList<>();
    List<Entry> replaced = new ArrayList<>();
    for (BuiltFile file : all) {
      List<Entry> was = before.getOrDefault(file.source().name(), List.of());
      List<Entry> is = after.getOrDefault(file.source().name(), List.of());
      if (isRewritten(file)) {
        // What a value of a vague type may be is guessed from all the files, some not in the part.
        if (!libraryNeeds(is).containsAll(libraryNeeds(was))) {
          return null;
        }
        merged.addAll(is);
        replaced.addAll(is);
      } else if (!partPaths.contains(file.file().path()) || serve(was, is)) {
        merged.addAll(was);
        kept.addAll(was);
      } else {
        return null;
      }
    }
    List<Unit> mergedUnits = new UnitMerge(affected, all).merge(old.units(), units);
    if (mergedUnits == null) {
      return null;
    }
    Scripts next = old.with(merged, mergedUnits);
    boolean othersStay =
        kept.stream()
            .allMatch(e -> Objects.equals(old.linked().get(e.key()), next.linked().get(e.key())));
    return othersStay && knowsItsReads(replaced, next, fresh, units) ? next : null;
  }

  private static Map<String, List<Entry>> byName(List<Entry> entries) {
    return entries.stream().collect(Collectors.groupingBy(e -> e.origin().source().name()));
  }

  /** Only generated names hold a {@code $}. */
  private static Set<String> libraryNeeds(List<Entry> entries) {
    return entries.stream()
        .flatMap(entry -> entry.needs().stream())
        .filter(need -> !need.contains("$"))
        .collect(Collectors.toSet());
  }

  /** Whether a file's entries from the whole build do all that the part asks of them. */
  private static boolean serve(List<Entry> whole, List<Entry> part) {
    boolean fits = whole.size() == part.size();
    for (int i = 0; fits && i < part.size(); i++) {
      fits =
          whole.get(i).code().equals(part.get(i).code())
              && whole.get(i).facts().containsAll(part.get(i).facts())
              && whole.get(i).needs().containsAll(part.get(i).needs());
    }
    return fits;
  }

  /**
   * The linker goes by names, and so may have a field sent for a method that only other pages call.
   * The part would not have brought what revives that field.
   */
  private static boolean knowsItsReads(
      List<Entry> replaced, Scripts scripts, List<Entry> entries, List<Unit> units) {
    Set<String> known = new HashSet<>();
    entries.forEach(entry -> known.addAll(entry.facts()));
    units.forEach(unit -> unit.facts().values().forEach(known::addAll));
    return replaced.stream()
        .flatMap(e -> Objects.requireNonNull(scripts.linked().get(e.key())).facts().stream())
        .filter(fact -> fact.matches("(read|compare|new):.*"))
        .allMatch(known::contains);
  }

  /** Moves the baseline on by the output of that build, if it can, and says whether it did. */
  public boolean apply(Output part) {
    Output whole = baseline.output();
    if (relinked == null || !addsOnlyStyles(part, whole)) {
      return false;
    }
    for (BuiltFile file : affected) {
      String path = file.file().path();
      if (isRewritten(file)) {
        whole.java(path, Objects.requireNonNull(part.javaFiles().get(path)));
        baseline.files.put(path, file);
      }
    }
    part.resources()
        .forEach(
            (path, content) -> {
              if (path.endsWith(".css")) {
                whole.resources().putIfAbsent(path, content);
              }
            });
    baseline.publish(relinked);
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
