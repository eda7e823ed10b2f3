package dev.bose.compiler.internal.library;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An argument that is examined at compile time.
 *
 * @param argument its index among the Java arguments, from 0; the receiver does not count
 * @param check the name of the check
 */
public record Literal(int argument, String check) {
  /**
   * Runs the check on a call.
   *
   * @param constants for each argument of the call, its constant value, or null if it has none
   * @return a JavaScript expression to pass in place of the argument, or null to pass the argument
   * @throws RefusedLiteralException if the browser would not give the JVM's answer
   */
  public @Nullable String rewrite(List<? extends @Nullable Object> constants)
      throws RefusedLiteralException {
    if (constants.get(argument) == null) {
      throw new RefusedLiteralException("it must be a compile-time constant");
    }
    return null;
  }
}
