package dev.bose.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A framework value that a handwritten JavaScript function rebuilds. If it is also a {@link
 * dev.bose.Signal}, bindings follow it as they do any other.
 */
public interface Sendable {
  /** The function's top-level name. The code that captures the value must list it as a need. */
  String reviver();

  /** The function's arguments: any values that can be sent. */
  List<? extends @Nullable Object> arguments();
}
