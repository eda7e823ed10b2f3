package dev.bose.internal.state;

import dev.bose.internal.Code;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value with identity: it is sent once, however many others refer to it. */
final class Node {
  /** What the value is, which decides how it is written and followed. */
  enum Kind {
    SIGNAL,
    RESUMABLE,
    HANDLER,
    OBJECT,
    SEQUENCE,
    MAP,
    OTHER,
    TEXT
  }

  private static final @Nullable Object[] NO_PARTS = {};

  final Object value;

  /** The value in which this one was first met; null for a captured variable. */
  final @Nullable Node owner;

  /** Its place among the owner's parts. */
  final int position;

  Kind kind = Kind.OTHER;
  String reviver = "";
  @Nullable Code code;
  @Nullable Shape shape;

  /** The reviver's arguments: nodes, {@link Tagged} values and plain JSON values. */
  @Nullable Object[] parts = NO_PARTS;

  /** The variable that it was first captured as. */
  @Nullable String variable;

  /** Whether code captures it, as opposed to markup that only names it. */
  boolean captured;

  boolean writable;
  boolean outermost;

  // Filled by Placement.
  int references;
  int order;
  int lowest;
  boolean open;
  boolean leadsToSignal;
  @Nullable Holder holder;
  @Nullable Slot slot;
  @Nullable Knot knot;

  Node(Object value, @Nullable Node owner, int position) {
    this.value = value;
    this.owner = owner;
    this.position = position;
  }

  /** The author's nearest word for the value. */
  String label() {
    Node node = this;
    while (node.variable == null && node.owner != null) {
      String name = node.owner.partName(node.position);
      if (name != null) {
        return name;
      }
      node = node.owner;
    }
    return Objects.requireNonNullElse(node.variable, "value");
  }

  /** How the author's code would get from a variable to the value, like {@code cart.lines[2]}. */
  String path() {
    StringBuilder path = new StringBuilder();
    Node node = this;
    for (; node.owner != null; node = node.owner) {
      path.insert(0, node.owner.step(node.position));
    }
    path.insert(0, node.variable);
    int length = path.length();
    return length <= 200 ? path.toString() : path.replace(120, length - 60, "...").toString();
  }

  /** The step of a path that leads to one of the parts. */
  String step(int part) {
    return switch (kind) {
      case SIGNAL -> ".get()";
      case OBJECT -> "." + partName(part);
      case RESUMABLE, HANDLER -> " > " + partName(part);
      case SEQUENCE -> "[" + part + "]";
      // Keys are left out: they are data, and messages end up in logs.
      case MAP -> (part % 2 == 0 ? ".keys[" : ".values[") + part / 2 + "]";
      case OTHER, TEXT -> "";
    };
  }

  private @Nullable String partName(int part) {
    if (shape != null) {
      return shape.name(part);
    }
    return code != null && part < code.names().size() ? code.names().get(part) : null;
  }
}
