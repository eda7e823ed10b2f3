package dev.bose.compiler.internal.emit;

import dev.bose.compiler.internal.analyze.ElementPlan;
import dev.bose.compiler.internal.analyze.Field;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.parse.Tags;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which elements say where they were written, in {@code bose:at}. A re-run patches such an
 * element only into a node from the same place, and patches no other element into that node.
 */
final class Origins {
  private static final Set<String> FIELDS = Set.of("input", "select", "textarea");
  private static final Set<String> STATEFUL =
      Set.of("audio", "canvas", "details", "dialog", "iframe", "video");
  private static final Set<String> LIFE_CYCLE = Set.of("mount", "unmount", "visible", "idle");

  private Origins() {}

  /**
   * Null if any node of the element's kind will do.
   *
   * @param chosen whether the element comes and goes with an arm that has no range of its own
   */
  static @Nullable String of(Node.Element element, ElementPlan plan, boolean chosen) {
    return !Tags.belongsInHead(element) && (chosen || holdsState(element, plan))
        ? Integer.toString(Lifts.site(element.span()), 36)
        : null;
  }

  /** Whether the node has state that a patch leaves as it is. */
  private static boolean holdsState(Node.Element element, ElementPlan plan) {
    return STATEFUL.contains(element.name())
        || (FIELDS.contains(element.name()) && !followsSignal(plan))
        || plan.listeners().stream()
            .anyMatch(on -> LIFE_CYCLE.contains(on.type()) || on.modifiers().contains(".once"));
  }

  private static boolean followsSignal(ElementPlan plan) {
    Field field = plan.field();
    return (field != null && field.writes()) || plan.slots().stream().anyMatch(plan::controlsTick);
  }
}
