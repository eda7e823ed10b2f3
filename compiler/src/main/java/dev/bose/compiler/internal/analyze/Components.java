package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.parse.ProbeWriter;
import dev.bose.compiler.internal.source.Program;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** Finds the calls of components that have state of their own. */
public final class Components {
  private final Program program;
  private final Typed typed;
  private final Liveness liveness;
  private final Map<ExecutableElement, Boolean> known = new HashMap<>();

  Components(Program program, Typed typed, Liveness liveness) {
    this.liveness = liveness;
    this.program = program;
    this.typed = typed;
  }

  /**
   * Whether a call may make a signal, a ref, an action or a resource that a re-run could take for
   * another call's.
   */
  public boolean needsSite(TreePath call) {
    return typed.element(call) instanceof ExecutableElement method
        && typed.name(method.getReturnType()).equals(Typed.HTML)
        && known.computeIfAbsent(method, this::mayMakeState)
        && !fillsRange(call);
  }

  /** Whether a condition decides on the call, so that a re-run may put another in its place. */
  public static boolean isAlternative(TreePath call) {
    for (Tree around : call) {
      switch (around.getKind()) {
        case IF, CONDITIONAL_EXPRESSION, CASE -> {
          return true;
        }
        case METHOD -> {
          return false;
        }
        default -> {}
      }
    }
    return false;
  }

  /** A live hole keeps its own list of what was made. */
  private boolean fillsRange(TreePath call) {
    TreePath user = call.getParentPath();
    while (user.getLeaf() instanceof ParenthesizedTree) {
      user = user.getParentPath();
    }
    return user.getLeaf() instanceof VariableTree hole
        && hole.getName().toString().startsWith(ProbeWriter.VALUE)
        && liveness.isLive(call);
  }

  private boolean mayMakeState(ExecutableElement component) {
    TreePath source = program.trees().getPath(component);
    return source != null
        && (component.getModifiers().contains(Modifier.ABSTRACT)
            || Reached.any(program, source, this::makesState));
  }

  private boolean makesState(TreePath path) {
    return switch (String.valueOf(typed.callee(path, Typed.BOSE))) {
      case "useRef", "server$", "resource$" -> true;
      case "useSignal" -> Typed.argumentCount(path) == 1;
      default -> false;
    };
  }
}
