package dev.bose.compiler.internal.library;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The expressions that the application assigns to each variable, or passes for each parameter. */
final class ValueSources extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Program program;
  private final Map<Element, List<TreePath>> sources = new HashMap<>();
  private final Set<Element> initialised = new HashSet<>();

  /** Variables that also get values which no expression shows. */
  private final Set<Element> unknown = new HashSet<>();

  ValueSources(Program program) {
    this.program = program;
    program.units().forEach(unit -> scan(unit, null));
  }

  /** All that the variable can hold at {@code use}; nothing if there may be more. */
  List<TreePath> of(VariableElement variable, TreePath use) {
    return !unknown.contains(variable) && isClosed(variable, use)
        ? sources.getOrDefault(variable, List.of())
        : List.of();
  }

  /** A router, a decoder or another jar can supply a value that no source shows. */
  private boolean isClosed(VariableElement variable, TreePath use) {
    Element owner = variable.getEnclosingElement();
    if (variable.getKind() == ElementKind.FIELD) {
      return variable.getModifiers().contains(Modifier.FINAL)
          && (initialised.contains(variable) || owner.getKind() == ElementKind.ENUM);
    }
    if (!(owner instanceof ExecutableElement method)
        || variable.getKind() != ElementKind.PARAMETER) {
      return variable.getKind() == ElementKind.LOCAL_VARIABLE;
    }
    boolean constructor = method.getKind() == ElementKind.CONSTRUCTOR;
    if (method.getModifiers().contains(Modifier.PRIVATE) && !constructor) {
      return true;
    }
    // Otherwise the method must itself be what runs in the browser, where all callers have source.
    return (constructor || method.getModifiers().contains(Modifier.STATIC))
        && !method.getReturnType().toString().equals("dev.bose.Html")
        && !mayBeLifted(use, method);
  }

  /**
   * Whether {@code use} may lie in code that the browser runs although the server ran the method.
   */
  private boolean mayBeLifted(TreePath use, ExecutableElement method) {
    for (TreePath at = use; at != null; at = at.getParentPath()) {
      if (at.getLeaf() instanceof MethodTree && method.equals(program.trees().getElement(at))) {
        return false;
      } else if (at.getLeaf() instanceof LambdaExpressionTree && !isPassedToJdk(at)) {
        return true;
      }
    }
    return true;
  }

  private boolean isPassedToJdk(TreePath lambda) {
    TreePath call = lambda.getParentPath();
    return call.getLeaf() instanceof MethodInvocationTree
        && program.trees().getElement(call).getEnclosingElement().toString().startsWith("java.");
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    Element variable = program.trees().getElement(getCurrentPath());
    if (tree.getInitializer() != null) {
      initialised.add(variable);
      add(variable, tree.getInitializer());
    } else if (getCurrentPath().getParentPath().getLeaf() instanceof EnhancedForLoopTree
        || getCurrentPath().getParentPath().getLeaf() instanceof LambdaExpressionTree) {
      unknown.add(variable);
    }
    return super.visitVariable(tree, null);
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
    add(target(tree.getVariable()), tree.getExpression());
    return super.visitAssignment(tree, null);
  }

  @Override
  public @Nullable Void visitCompoundAssignment(
      CompoundAssignmentTree tree, @Nullable Void unused) {
    unknown.add(target(tree.getVariable()));
    return super.visitCompoundAssignment(tree, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    pass(tree.getArguments());
    return super.visitMethodInvocation(tree, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
    pass(tree.getArguments());
    return super.visitNewClass(tree, null);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    if (program.trees().getElement(getCurrentPath()) instanceof ExecutableElement method) {
      unknown.addAll(method.getParameters());
    }
    return super.visitMemberReference(tree, null);
  }

  private void pass(List<? extends ExpressionTree> arguments) {
    if (program.trees().getElement(getCurrentPath()) instanceof ExecutableElement method) {
      int fixed = method.getParameters().size() - (method.isVarArgs() ? 1 : 0);
      for (int i = 0; i < fixed && i < arguments.size(); i++) {
        add(method.getParameters().get(i), arguments.get(i));
      }
    }
  }

  private Element target(Tree variable) {
    return variable instanceof ParenthesizedTree inner
        ? target(inner.getExpression())
        : program.trees().getElement(new TreePath(getCurrentPath(), variable));
  }

  private void add(Element variable, Tree value) {
    sources
        .computeIfAbsent(variable, key -> new ArrayList<>())
        .add(new TreePath(getCurrentPath(), value));
  }
}
