package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.source.Program;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * Follows the signals of {@code useShared} and {@code useSession} through variables, parameters and
 * results.
 */
public final class ServerSignals {
  private static final String REQUEST = "dev.bose.server.Request";
  private static final Set<String> MAKERS = Set.of("useShared", "useSession", "useBroadcast");

  private final Typed typed;
  private final Set<Element> holders = new HashSet<>();

  ServerSignals(Program program, Typed typed) {
    this.typed = typed;
    boolean used =
        program.units().stream()
            .anyMatch(
                unit -> MAKERS.stream().anyMatch(program.file(unit).text().toString()::contains));
    for (int known = -1; used && known != holders.size(); ) {
      known = holders.size();
      program.units().forEach(unit -> new Flow().scan(unit, null));
    }
  }

  /** The name of the function, if the call makes a server signal. */
  public static @Nullable String maker(Typed typed, TreePath call) {
    String name = typed.callee(call, REQUEST);
    return name != null && MAKERS.contains(name) ? name : null;
  }

  /** Whether a variable, or a method's result, is a server signal anywhere in the program. */
  public boolean holds(Element element) {
    return holders.contains(element);
  }

  public boolean is(TreePath expression) {
    return maker(typed, expression) != null || holders.contains(typed.element(expression));
  }

  private final class Flow extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
      if (tree.getInitializer() != null
          && is(Typed.child(getCurrentPath(), tree.getInitializer()))) {
        holders.add(typed.variable(getCurrentPath()));
      }
      return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitReturn(ReturnTree tree, @Nullable Void unused) {
      if (tree.getExpression() != null && is(Typed.child(getCurrentPath(), tree.getExpression()))) {
        TreePath owner = getCurrentPath();
        while (!(owner.getLeaf() instanceof com.sun.source.tree.MethodTree
            || owner.getLeaf() instanceof com.sun.source.tree.LambdaExpressionTree)) {
          owner = owner.getParentPath();
        }
        if (typed.element(owner) instanceof ExecutableElement method) {
          holders.add(method);
        }
      }
      return super.visitReturn(tree, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
      if (typed.element(getCurrentPath()) instanceof ExecutableElement method) {
        for (int i = 0;
            i < Math.min(tree.getArguments().size(), method.getParameters().size());
            i++) {
          if (is(Typed.argument(getCurrentPath(), i))) {
            holders.add(method.getParameters().get(i));
          }
        }
      }
      return super.visitMethodInvocation(tree, null);
    }
  }
}
