package dev.bose.compiler.internal.emit;

import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.parse.Node;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parts that are not live, yet may have more or fewer nodes after a re-run. Each gets a
 * range, or it would grow into the nodes of what follows it.
 */
final class Stretches {
  private Stretches() {}

  /** The site of the range that goes round a node; null if it needs none. */
  static @Nullable Integer site(
      Analysis analysis, Node.@Nullable Element parent, List<Node> siblings, int index) {
    if (siblings.get(index) instanceof Node.Hole hole && mayLeaveParent(analysis, parent, hole)) {
      return null;
    }
    Expr decider = decider(analysis, siblings.get(index));
    return decider != null && isFollowed(siblings, index) ? Lifts.site(decider.span()) : null;
  }

  /** Whether the browser's parser may give the range's end another parent than its start. */
  private static boolean mayLeaveParent(
      Analysis analysis, Node.@Nullable Element parent, Node.Hole hole) {
    Typed typed = analysis.typed();
    return (parent != null && (parent.is("p") || parent.is("table")))
        || "raw".equals(typed.callee(typed.path(hole.expr()), Typed.BOSE));
  }

  private static boolean isFollowed(List<Node> siblings, int index) {
    return siblings.stream()
        .skip(index + 1L)
        .anyMatch(node -> !(node instanceof Node.Text || node instanceof Node.Verbatim));
  }

  private static @Nullable Expr decider(Analysis analysis, Node node) {
    Typed typed = analysis.typed();
    if (node instanceof Node.Hole hole
        && !analysis.liveness().isLive(hole.expr())
        && typed.isMarkup(typed.valueType(typed.path(hole.expr())))) {
      return hole.expr();
    }
    if (node instanceof Node.Loop loop && !analysis.liveness().isLive(loop.items())) {
      return loop.items();
    }
    if (node instanceof Node.Branch branch && !analysis.liveness().isLive(branch)) {
      return Objects.requireNonNull(branch.arms().get(0).condition());
    }
    return null;
  }
}
