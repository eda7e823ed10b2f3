package dev.bose.compiler.internal.dependency;

import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.LinkedEntry;
import dev.bose.compiler.internal.source.Hashes;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Source;
import dev.bose.internal.Relinked;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The compiler's side of {@link Relinked}. */
public final class Relinking {
  private Relinking() {}

  /** A library's places for its entries, each with the fact that lets an app's build move it. */
  public static Map<String, LinkedEntry> offer(
      List<Entry> entries, Map<String, LinkedEntry> linked) {
    Map<String, LinkedEntry> movable = new HashMap<>();
    Entry.bySource(entries)
        .forEach(
            (source, own) -> {
              String table = table(source);
              rows(own)
                  .forEach(
                      (row, entry) -> {
                        LinkedEntry at = Objects.requireNonNull(linked.get(entry.key()));
                        List<String> facts = new ArrayList<>(List.of(Relinked.fact(table, row)));
                        facts.addAll(at.facts());
                        movable.put(entry.key(), new LinkedEntry(at.id(), at.modules(), facts));
                      });
            });
    return movable;
  }

  /** Writes where this build has put the entries of carried sources. */
  public static void write(List<Entry> entries, Map<String, LinkedEntry> linked, Output output) {
    Entry.bySource(entries)
        .forEach(
            (source, own) -> {
              if (source.isCarried()) {
                StringBuilder table = new StringBuilder();
                rows(own)
                    .forEach(
                        (row, entry) -> {
                          LinkedEntry at = Objects.requireNonNull(linked.get(entry.key()));
                          table.append(Relinked.row(row, at.id(), at.modules(), at.facts()));
                        });
                output.resource(Relinked.FOLDER + table(source), table.toString());
              }
            });
  }

  /** One source's entries, named by their place in it, since an app may give it further ones. */
  private static Map<String, Entry> rows(List<Entry> entries) {
    Map<String, Entry> rows = new LinkedHashMap<>();
    for (Entry entry : entries) {
      String row = entry.origin().start() + "-" + entry.origin().end();
      while (rows.putIfAbsent(row, entry) != null) {
        row += "+";
      }
    }
    return rows;
  }

  /** Named by content, so that it says nothing about another version of the library. */
  private static String table(Source source) {
    return Hashes.of(source.name() + "\0" + source.text(), 12);
  }
}
