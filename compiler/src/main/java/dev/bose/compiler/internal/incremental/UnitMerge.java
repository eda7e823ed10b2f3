package dev.bose.compiler.internal.incremental;

import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.LineMarks;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Joins the translated classes and methods of a part of the app with those of the whole.
 *
 * <p>How much of a class is translated depends on its users. The part has every user of an affected
 * file, so its units for those files are the right ones. Of another file it may have translated
 * less than the whole did, but must not have translated more.
 */
final class UnitMerge {
  /** The first declaration, and the Java name in it, as in {@code function total$_h4sh(}. */
  private static final Pattern DECLARED =
      Pattern.compile("(?:class|function|let|const)[ *]+((\\w*)[\\w$]*)");

  private static final Pattern BETWEEN_PIECES = Pattern.compile("[\n;{}]");

  private enum Owner {
    AFFECTED,
    OTHER,
    UNKNOWN
  }

  private final Set<String> affectedSources = new HashSet<>();
  private final Set<String> affectedNames = new HashSet<>();
  private final Collection<BuiltFile> all;

  UnitMerge(Collection<BuiltFile> affected, Collection<BuiltFile> all) {
    this.all = all;
    for (BuiltFile file : affected) {
      affectedSources.add(file.source().name());
      affectedNames.addAll(file.outline().members());
    }
  }

  /**
   * Null if only a whole build can tell. What nothing reaches any more stays, and is not linked.
   */
  @Nullable List<Unit> merge(List<Unit> whole, List<Unit> part) {
    Map<String, Unit> merged = new LinkedHashMap<>();
    whole.forEach(unit -> merged.put(declared(unit, 1), unit));
    for (Unit fresh : part) {
      String name = declared(fresh, 1);
      Unit old = merged.get(name);
      if (fresh.equals(old)) {
        continue;
      }
      Owner owner = owner(fresh, old == null ? fresh : old);
      // Whether the server writes a static field too is known only from all the files.
      if (owner == Owner.AFFECTED || (old == null && !name.contains("$statics"))) {
        merged.put(name, fresh);
      } else if (old == null || owner == Owner.UNKNOWN || !covers(old, fresh)) {
        return null;
      }
    }
    return List.copyOf(merged.values());
  }

  private static String declared(Unit unit, int group) {
    Matcher declaration = DECLARED.matcher(unit.code());
    return declaration.find() ? declaration.group(group) : unit.code();
  }

  private Owner owner(Unit fresh, Unit old) {
    var marks = LineMarks.find(fresh.code() + old.code());
    if (!marks.isEmpty()) {
      return affectedSources.contains(marks.firstEntry().getValue().source())
          ? Owner.AFFECTED
          : Owner.OTHER;
    }
    String name = declared(fresh, 2);
    boolean others =
        all.stream()
            .filter(file -> !affectedSources.contains(file.source().name()))
            .anyMatch(file -> file.outline().members().contains(name));
    if (others == affectedNames.contains(name)) {
      return Owner.UNKNOWN;
    }
    return others ? Owner.OTHER : Owner.AFFECTED;
  }

  /** Two translations of the same source differ only in which members and fields they hold. */
  private static boolean covers(Unit old, Unit fresh) {
    return pieces(old).containsAll(pieces(fresh))
        && fresh.facts().entrySet().stream()
            .allMatch(
                facts ->
                    old.facts()
                        .getOrDefault(facts.getKey(), Set.of())
                        .containsAll(facts.getValue()));
  }

  private static Set<String> pieces(Unit unit) {
    return new HashSet<>(BETWEEN_PIECES.splitAsStream(unit.code()).toList());
  }
}
