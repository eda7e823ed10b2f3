package dev.bose.compiler.internal.translate;

import dev.bose.compiler.internal.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * How browser code first came to a declaration.
 *
 * @param from the code that mentions it at {@code site}; null for an entry
 */
record Reach(@Nullable Reach from, String what, Span site) {
  /** The call chain as lines of an error, or nothing for the entry's own code. */
  String chain() {
    if (from == null) {
      return "";
    }
    Deque<String> steps = new ArrayDeque<>();
    for (Reach step = this; step != null; step = step.from) {
      String place = step.site.source().path() + ":" + step.site.line();
      steps.push(step.what + (step.from == null ? " at " + place : ", used at " + place));
    }
    return "\nIt is reached from " + String.join("\n  -> ", steps);
  }
}
