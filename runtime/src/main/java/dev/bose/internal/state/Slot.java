package dev.bose.internal.state;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One name of a holder. */
final class Slot {
  /** A part, as {@link Node#parts} has them; or a {@link Knot} or a {@link Knot.Entrance}. */
  final @Nullable Object content;

  /** The name that is wanted, until the holder assigns the final one. */
  String name;

  /** False if an equal value has the same name already. */
  boolean written = true;

  Slot(String name, @Nullable Object content) {
    this.name = name;
    this.content = content;
  }

  boolean repeats(Slot other) {
    return Objects.equals(content, other.content);
  }
}
