package dev.bose.compiler.internal.library;

import java.util.List;

/**
 * What a Java type or member is in the browser.
 *
 * @param jsName a top-level name, or for {@link Kind#METHOD} the name of the method
 * @param awaits whether a call gives a promise that must be awaited
 * @param literals the arguments that are checked, and perhaps rewritten, at compile time
 */
public record Binding(Kind kind, String jsName, boolean awaits, List<Literal> literals) {
  /** The sort of declaration that carries the tag. */
  public enum Kind {
    /** {@code f(receiver, arguments)}; for a type, the test {@code f(value)}. */
    FUNCTION,
    /** {@code receiver.method(arguments)}. */
    METHOD,
    /** The type; for a constructor, {@code new C(arguments)} or {@code super(arguments)}. */
    CLASS,
    /** The value of a static field. */
    CONSTANT
  }
}
