package dev.bose.internal.state;

import dev.bose.internal.Code;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;

/**
 * Finds the writable signals that a binding can read inside a capture. Only the fields that its own
 * code reads are searched, so a row that shows one field of a large model does not list the rest.
 */
final class FollowedSignals {
  private final IdentityHashMap<Code, Map<Node, List<Slot>>> found = new IdentityHashMap<>(4);

  List<Slot> inside(Node capture, Code code) {
    return found
        .computeIfAbsent(code, key -> new HashMap<>())
        .computeIfAbsent(capture, key -> search(capture, code));
  }

  private static List<Slot> search(Node capture, Code code) {
    Facts facts = new Facts();
    facts.add(code);
    while (true) {
      int known = facts.count();
      List<Slot> signals = walk(capture, facts);
      // A computed signal on the way brings its own reads.
      if (facts.count() == known) {
        return signals;
      }
    }
  }

  private static List<Slot> walk(Node capture, Facts facts) {
    List<Slot> signals = new ArrayList<>();
    Set<Node> seen = new HashSet<>(List.of(capture));
    Queue<Node> queue = new ArrayDeque<>(seen);
    for (Node node = queue.poll(); node != null; node = queue.poll()) {
      if (node.writable) {
        signals.add(Objects.requireNonNull(node.slot));
      }
      if (node.kind == Node.Kind.HANDLER || node.value instanceof Unfollowed) {
        continue;
      }
      if (node.code != null) {
        facts.add(node.code);
      }
      boolean[] read = node.shape == null ? null : node.shape.sent(facts);
      for (int i = 0; i < node.parts.length; i++) {
        if (node.parts[i] instanceof Node inner
            && (inner.writable || inner.leadsToSignal)
            && (read == null || read[i])
            && seen.add(inner)) {
          queue.add(inner);
        }
      }
    }
    return signals;
  }
}
