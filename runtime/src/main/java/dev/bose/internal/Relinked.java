package dev.bose.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Where an app's build has put a library's browser code. The library linked that code knowing only
 * itself; the app links it again with the app's own classes and calls, and leaves a table for each
 * of the library's sources, with a row for each entry.
 */
public final class Relinked {
  public static final String FOLDER = "META-INF/bose/relinked/";

  private static final String FACT = "relink:";

  private Relinked() {}

  /** The first fact of a library's entry, which names its table and row. */
  public static String fact(String table, String row) {
    return FACT + table + ":" + row;
  }

  public static String row(String name, String id, List<String> modules, List<String> facts) {
    return name
        + "\t"
        + id
        + "\t"
        + String.join(" ", modules)
        + "\t"
        + String.join(" ", facts)
        + "\n";
  }

  static boolean isOffered(String facts) {
    return facts.startsWith(FACT);
  }

  /** The id, modules and facts from the app's table; the library's own if it has no row. */
  static List<String> find(Class<?> library, String id, String modules, String facts) {
    String[] firstAndRest = facts.split(" ", 2);
    String[] place = firstAndRest[0].split(":", -1);
    try (InputStream table = library.getClassLoader().getResourceAsStream(FOLDER + place[1])) {
      String rows = table == null ? "" : new String(table.readAllBytes(), UTF_8);
      return rows.lines()
          .filter(row -> row.startsWith(place[2] + "\t"))
          .map(row -> List.of(row.split("\t", -1)).subList(1, 4))
          .findFirst()
          .orElse(List.of(id, modules, firstAndRest.length == 1 ? "" : firstAndRest[1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
