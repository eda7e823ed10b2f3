package dev.bose.compiler.internal.incremental;

import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.LinkedEntry;
import dev.bose.compiler.internal.link.Linker;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.Output;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** All of an app's JavaScript, before and after linking. */
record Scripts(
    List<Entry> entries,
    List<Unit> units,
    Map<String, String> audiences,
    Map<String, LinkedEntry> linked,
    Output files) {

  static Scripts link(List<Entry> entries, List<Unit> units, Map<String, String> audiences) {
    Output files = new Output();
    return new Scripts(
        entries, units, audiences, Linker.link(entries, units, audiences, true, files), files);
  }

  /** The scripts for other code. It is linked only if more than the entries' keys has changed. */
  Scripts with(List<Entry> nextEntries, List<Unit> nextUnits) {
    boolean same =
        units.equals(nextUnits)
            && entries.size() == nextEntries.size()
            && IntStream.range(0, entries.size())
                .allMatch(i -> isSame(entries.get(i), nextEntries.get(i)));
    if (!same) {
      return link(nextEntries, nextUnits, audiences);
    }
    Map<String, LinkedEntry> byNextKey = new HashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      byNextKey.put(nextEntries.get(i).key(), linked.get(entries.get(i).key()));
    }
    return new Scripts(nextEntries, units, audiences, byNextKey, files);
  }

  private static boolean isSame(Entry a, Entry b) {
    return a.method().equals(b.method())
        && a.kind() == b.kind()
        && a.code().equals(b.code())
        && a.needs().equals(b.needs())
        && a.facts().equals(b.facts());
  }
}
