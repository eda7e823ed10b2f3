package dev.bose.internal.state;

import java.util.List;

/**
 * A value without identity, which is written out wherever it occurs.
 *
 * @param reviver the JavaScript function that rebuilds it
 * @param arguments JSON strings, numbers and booleans
 */
record Tagged(String reviver, List<Object> arguments) {
  static Tagged of(String reviver, Object... arguments) {
    return new Tagged(reviver, List.of(arguments));
  }
}
