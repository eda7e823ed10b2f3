package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.parse.ProbeWriter;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** One pass over the typed program, which notes the trees that {@link Typed} is asked about. */
final class TreeIndex extends TreePathScanner<@Nullable Void, @Nullable Void> {
  final Map<Integer, TreePath> paths = new HashMap<>();
  final Map<Integer, VariableElement> events = new HashMap<>();
  final Map<String, List<TreePath>> namedSignals = new HashMap<>();
  final List<TreePath> loopItems = new ArrayList<>();
  final List<TreePath> boseCalls = new ArrayList<>();
  final Map<Element, TreePath> staticInstances = new HashMap<>();
  final Set<Element> reassigned = new HashSet<>();
  private final Program program;
  private final Typed typed;

  TreeIndex(Program program, Typed typed) {
    this.program = program;
    this.typed = typed;
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
    String name = variable.getName().toString();
    if (name.startsWith(ProbeWriter.VALUE)) {
      int id = Integer.parseInt(name.substring(ProbeWriter.VALUE.length()));
      paths.put(id, Typed.child(getCurrentPath(), variable.getInitializer()));
    }
    if (variable.getInitializer() instanceof NewClassTree creation
        && variable.getModifiers().getFlags().contains(Modifier.STATIC)) {
      TreePath path = Typed.child(getCurrentPath(), creation);
      staticInstances.putIfAbsent(program.types().asElement(typed.type(path)), path);
    }
    return super.visitVariable(variable, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    TreePath path = getCurrentPath();
    String marker = typed.callee(path, ProbeWriter.PROBE);
    if (marker != null) {
      mark(marker, path);
    } else if (typed.callee(path, Typed.BOSE) != null) {
      boseCalls.add(path);
      String id = Typed.argumentCount(path) == 2 ? typed.literal(Typed.argument(path, 1)) : null;
      if (id != null && "useSignal".equals(typed.callee(path, Typed.BOSE))) {
        namedSignals.computeIfAbsent(id, key -> new ArrayList<>()).add(path);
      }
    }
    return super.visitMethodInvocation(call, null);
  }

  private void mark(String marker, TreePath call) {
    int id = Typed.markerId(call);
    TreePath parent = call.getParentPath();
    switch (marker) {
      case "test" -> {
        TreePath condition = Typed.argument(call, 1);
        // A named signal is cast to a signal of Boolean, twice over.
        while (condition.getLeaf() instanceof TypeCastTree cast
            && cast.getExpression().toString().contains(Typed.LIFTS)) {
          condition = Typed.child(condition, cast.getExpression());
        }
        paths.put(id, condition);
      }
      case "items" -> {
        paths.put(id, Typed.argument(call, 1));
        loopItems.add(Typed.argument(call, 1));
      }
      case "pattern" ->
          paths.put(id, Typed.child(parent, ((BinaryTree) parent.getLeaf()).getRightOperand()));
      case "event" -> {
        TreePath block = parent.getParentPath();
        IfTree guard = (IfTree) ((BlockTree) block.getLeaf()).getStatements().get(1);
        events.put(id, typed.variable(parent));
        paths.put(id, new TreePath(new TreePath(block, guard), guard.getThenStatement()));
      }
      default -> {}
    }
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
    written(tree.getVariable());
    return super.visitAssignment(tree, null);
  }

  @Override
  public @Nullable Void visitCompoundAssignment(
      CompoundAssignmentTree tree, @Nullable Void unused) {
    written(tree.getVariable());
    return super.visitCompoundAssignment(tree, null);
  }

  @Override
  public @Nullable Void visitUnary(UnaryTree tree, @Nullable Void unused) {
    if (tree.getKind().name().endsWith("CREMENT")) {
      written(tree.getExpression());
    }
    return super.visitUnary(tree, null);
  }

  private void written(ExpressionTree target) {
    Element variable = typed.element(Typed.child(getCurrentPath(), target));
    if (variable != null) {
      reassigned.add(variable);
    }
  }
}
