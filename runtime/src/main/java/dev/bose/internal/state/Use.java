package dev.bose.internal.state;

import dev.bose.internal.Code;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One place in the markup that refers to state. */
public final class Use {
  final Holder at;
  final @Nullable Code code;
  final List<String> variables;
  final @Nullable Object[] values;

  /** The values as {@link Node#parts}; once placed, a plain one is replaced by its {@link Slot}. */
  final @Nullable Object[] parts;

  private final boolean follows;
  private @Nullable String names;

  Use(
      Holder at,
      @Nullable Code code,
      List<String> variables,
      @Nullable Object[] values,
      boolean follows) {
    this.at = at;
    this.code = code;
    this.variables = variables;
    this.values = values;
    this.follows = follows;
    this.parts = new Object[values.length];
  }

  /** The state names, separated by spaces; empty if nothing is captured. */
  public String names() {
    return Objects.requireNonNull(names, "The table is not sealed");
  }

  private Slot slot(int index) {
    if (parts[index] instanceof Node node) {
      return Objects.requireNonNull(node.knot == null ? node.slot : node.knot.entrances.get(node));
    }
    return (Slot) Objects.requireNonNull(parts[index]);
  }

  void finish(FollowedSignals followed) {
    Set<Slot> inner = null;
    for (int i = 0; follows && code != null && i < parts.length; i++) {
      if (parts[i] instanceof Node node && node.leadsToSignal) {
        inner = inner == null ? new LinkedHashSet<>() : inner;
        inner.addAll(followed.inside(node, code));
      }
    }
    if (inner == null && parts.length == 1) {
      names = slot(0).name;
      return;
    }
    StringJoiner words = new StringJoiner(" ");
    for (int i = 0; i < parts.length; i++) {
      Slot slot = slot(i);
      words.add(slot.name);
      if (inner != null) {
        inner.remove(slot);
      }
    }
    if (inner != null) {
      inner.forEach(slot -> words.add(slot.name));
    }
    names = words.toString();
  }
}
