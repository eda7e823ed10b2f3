package dev.bose.internal.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Puts each node on the nearest holder that encloses its users, and gives a slot to those that need
 * a name. A node's users include the nodes that refer to it, so those are placed first; nodes that
 * refer to each other are found with Tarjan's algorithm and placed as one.
 */
final class Placement {
  private final Holder root;
  private final Deque<Node> open = new ArrayDeque<>();

  /** Every node after all that it refers to; a knot is represented by one member. */
  private final List<Node> finished = new ArrayList<>();

  private int visited;

  Placement(Holder root) {
    this.root = root;
  }

  void place(List<Use> uses) {
    for (Use use : uses) {
      for (Object part : use.parts) {
        if (part instanceof Node node) {
          enclose(node, use.at);
          if (node.order == 0) {
            visit(node, 1);
          }
        }
      }
    }
    for (int i = finished.size() - 1; i >= 0; i--) {
      settle(finished.get(i));
    }
    // Variables come first, so that they keep their names when a field has the same one.
    for (Use use : uses) {
      for (int i = 0; i < use.parts.length; i++) {
        giveSlot(use, i);
      }
    }
    for (Node node : finished) {
      if (node.knot == null) {
        nameIfNeeded(node);
      } else {
        node.knot.members.forEach(Placement::nameIfNeeded);
        node.knot.slot = holder(node).add("cycle", node.knot);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void visit(Node node, int depth) {
    if (depth > Limits.DEPTH) {
      throw Unsendable.at(
          node.path(), node.value, "it lies more than " + Limits.DEPTH + " values deep.");
    }
    node.order = ++visited;
    node.lowest = node.order;
    node.open = true;
    open.push(node);
    boolean refersToItself = false;
    for (Object part : node.parts) {
      if (part instanceof Node inner) {
        inner.references++;
        if (inner.order == 0) {
          visit(inner, depth + 1);
        }
        if (inner.open) {
          node.lowest = Math.min(node.lowest, inner.lowest);
        }
        refersToItself |= inner == node;
        node.leadsToSignal |= inner.writable || inner.leadsToSignal;
      }
    }
    if (node.lowest != node.order) {
      return;
    }
    finished.add(node);
    if (open.peek() == node && !refersToItself) {
      open.pop().open = false;
      return;
    }
    List<Node> members = new ArrayList<>();
    while (node.open) {
      Node member = open.pop();
      member.open = false;
      member.leadsToSignal = node.leadsToSignal;
      members.add(member);
    }
    Knot.tie(members);
  }

  private void settle(Node node) {
    if (node.knot == null) {
      encloseParts(node, node.outermost ? root : holder(node));
      return;
    }
    for (Node member : node.knot.members) {
      Holder wanted = member.outermost ? root : member.holder;
      if (wanted != null) {
        enclose(node, wanted);
      }
    }
    Holder shared = holder(node);
    node.knot.members.forEach(member -> encloseParts(member, shared));
  }

  private static void encloseParts(Node node, Holder holder) {
    node.holder = holder;
    for (Object part : node.parts) {
      if (part instanceof Node inner) {
        enclose(inner, holder);
      }
    }
  }

  private static void enclose(Node node, Holder user) {
    node.holder = node.holder == null ? user : Holder.common(node.holder, user);
  }

  private static void giveSlot(Use use, int index) {
    @Nullable Object part = use.parts[index];
    if (!(part instanceof Node node)) {
      use.parts[index] = use.at.add(use.variables.get(index), part);
    } else if (node.knot == null) {
      name(node);
    } else {
      node.knot.entrances.computeIfAbsent(
          node, key -> holder(node).add(node.label(), new Knot.Entrance(node)));
    }
  }

  private static void nameIfNeeded(Node node) {
    boolean shell = node.knot != null && node.kind == Node.Kind.OBJECT;
    boolean entered = node.knot != null && node.knot.entrances.containsKey(node);
    if (node.references > 1 || node.writable || shell || entered) {
      name(node);
    }
  }

  private static void name(Node node) {
    if (node.slot == null) {
      node.slot = holder(node).add(node.label(), node);
    }
  }

  private static Holder holder(Node node) {
    return Objects.requireNonNull(node.holder);
  }
}
