package dev.bose.internal.state;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Values that all lead to each other. The browser first makes each object among them as a shell,
 * without the fields that lead back; reviving the knot then fills those in. Whatever lies outside
 * reaches a member only by way of the knot, so it never sees a shell.
 */
final class Knot {
  /** A name by which markup refers to a member. */
  record Entrance(Node member) {}

  final List<Node> members;
  final Map<Node, Slot> entrances = new HashMap<>();
  @Nullable Slot slot;

  private Knot(List<Node> members) {
    this.members = members;
  }

  static void tie(List<Node> members) {
    Knot knot = new Knot(members);
    members.forEach(member -> member.knot = knot);
    Set<Node> checked = new HashSet<>();
    members.forEach(member -> knot.requireShell(member, new HashSet<>(), checked));
  }

  @SuppressWarnings("ReferenceEquality")
  boolean holds(@Nullable Object part) {
    return part instanceof Node node && node.knot == this;
  }

  /** Only an object can be made before its contents, so every cycle must pass through one. */
  private void requireShell(Node node, Set<Node> path, Set<Node> checked) {
    if (node.kind == Node.Kind.OBJECT || !checked.add(node)) {
      return;
    }
    path.add(node);
    for (int i = 0; i < node.parts.length; i++) {
      if (node.parts[i] instanceof Node inner && holds(inner)) {
        if (path.contains(inner)) {
          throw Unsendable.at(
              node.path() + node.step(i),
              inner.value,
              "it contains itself. A cycle must pass through a field of a class or a record.");
        }
        requireShell(inner, path, checked);
      }
    }
    path.remove(node);
  }
}
