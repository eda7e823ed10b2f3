package dev.bose.compiler.internal.dependency;

import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.LinkedEntry;
import dev.bose.compiler.internal.source.Hashes;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Source;
import dev.bose.internal.Relinked;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The compiler's side of {@link Relinked}. The same source always has the same entries in turn. */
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
              for (int i = 0; i < own.size(); i++) {
                LinkedEntry at = Objects.requireNonNull(linked.get(own.get(i).key()));
                List<String> facts = new ArrayList<>(List.of(Relinked.fact(table, i)));
                facts.addAll(at.facts());
                movable.put(own.get(i).key(), new LinkedEntry(at.id(), at.modules(), facts));
              }
            });
    return movable;
  }

  /** Writes where this build has put the entries of carried sources. */
  public static void write(List<Entry> entries, Map<String, LinkedEntry> linked, Output output) {
    Entry.bySource(entries)
        .forEach(
            (source, own) -> {
              if (source.isCarried()) {
                output.resource(
                    Relinked.FOLDER + table(source),
                    own.stream()
                        .map(entry -> Objects.requireNonNull(linked.get(entry.key())))
                        .map(at -> Relinked.row(at.id(), at.modules(), at.facts()))
                        .collect(Collectors.joining()));
              }
            });
  }

  /** Named by content, so that it says nothing about another version of the library. */
  private static String table(Source source) {
    return Hashes.of(source.name() + "\0" + source.text(), 12);
  }
}
