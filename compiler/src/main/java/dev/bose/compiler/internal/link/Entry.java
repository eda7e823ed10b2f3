package dev.bose.compiler.internal.link;

import dev.bose.compiler.internal.source.Source;
import dev.bose.compiler.internal.source.Span;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A function that markup or state refers to.
 *
 * @param key unique in the build; keys that are alike up to a last {@code #} are of one method
 * @param code a JavaScript arrow function
 * @param needs top-level names that must be loaded with it although its code does not mention them
 * @param facts what the server must know about its own code
 */
public record Entry(
    String key, Kind kind, Span origin, String code, Set<String> needs, Set<String> facts) {
  /** The entries of each source, in their order. */
  public static Map<Source, List<Entry>> bySource(List<Entry> entries) {
    return entries.stream().collect(Collectors.groupingBy(entry -> entry.origin.source()));
  }

  /** The same for the entries of one method. */
  public String method() {
    int end = key.lastIndexOf('#');
    return end < 0 ? key : key.substring(0, end);
  }

  /** How an entry is fetched. */
  public enum Kind {
    /** In a chunk of its own, on intent. */
    HANDLER,
    /** With the page's modules; those of one source file may share a module. */
    VIEW
  }
}
