package dev.bose.compiler.internal.link;

import dev.bose.compiler.internal.source.Span;
import java.util.Set;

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
  /** How an entry is fetched. */
  public enum Kind {
    /** In a chunk of its own, on intent. */
    HANDLER,
    /** With the page's modules; those of one source file may share a module. */
    VIEW
  }
}
