package dev.bose.internal.state;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One name of a holder. */
final class Slot {
  /** A part, as {@link Node#parts} has them; or a {@link Knot} or a {@link Knot.Entrance}. */
  final @Nullable Object content;

  /** The name that is wanted, until the holder assigns the final one. */
  String name;

  /** Set once the name is final, unless an equal value has that name already. */
  boolean written;

  /** The next of the same holder. */
  @Nullable Slot next;

  Slot(String name, @Nullable Object content) {
    this.name = name;
    this.content = content;
  }

  boolean repeats(Slot other) {
    return Objects.equals(content, other.content);
  }
}
