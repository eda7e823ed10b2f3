package dev.bose.compiler.internal.translate;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Decides which callbacks may wait: those that only handlers, effects, timers and other such
 * callbacks call. These await whatever promise a callback gives, so their code is the same whether
 * or not it waits.
 */
final class WaitingCallbacks {
  private static final Set<String> AWAITING = Set.of("$", "effect$");

  private final JavaModel java;
  private final Declarations app;
  private final CallbackUses uses;

  /** The variables whose uses are being checked, which a recursive component meets again. */
  private final Set<Element> seen = new HashSet<>();

  WaitingCallbacks(Context context) {
    this.java = context.java;
    this.app = context.app;
    this.uses = new CallbackUses(context.program, java);
  }

  /** Whether every call of this lambda or method reference would wait for it. */
  boolean mayWait(TreePath function) {
    seen.clear();
    return isAwaitedFunction(function);
  }

  /** Whether this is a call of a callback, from a place that waits for it. */
  boolean awaits(Call call) {
    seen.clear();
    return call.receiver() != null && uses.isCallbackMethod(call.method()) && waitsAt(call.use());
  }

  private boolean waitsAt(TreePath place) {
    for (TreePath at = place; !(at.getLeaf() instanceof ClassTree); at = at.getParentPath()) {
      Tree tree = at.getLeaf();
      if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
        return isAwaitedFunction(at);
      }
      if (CallGraph.isHandlerBlock(tree)) {
        return true;
      }
    }
    return false;
  }

  private boolean isAwaitedFunction(TreePath function) {
    return uses.isCallback(java.type(function)) && isAwaitedValue(function);
  }

  /** Whether the callback that an expression gives goes only to calls that wait. */
  private boolean isAwaitedValue(TreePath value) {
    TreePath user = value.getParentPath();
    Tree tree = user.getLeaf();
    if (tree instanceof ParenthesizedTree || tree instanceof ConditionalExpressionTree) {
      return isAwaitedValue(user);
    }
    if (tree instanceof MemberSelectTree || tree instanceof MemberReferenceTree) {
      return java.element(user) instanceof ExecutableElement method
          && uses.isCallbackMethod(method)
          && waitsAt(user);
    }
    if (tree instanceof VariableTree) {
      return isAwaitedVariable(java.element(user));
    }
    if (tree instanceof AssignmentTree assignment) {
      return user.getParentPath().getLeaf() instanceof ExpressionStatementTree
          && (assignment.getVariable().equals(value.getLeaf())
              || isAwaitedVariable(
                  java.trees.getElement(JavaModel.child(user, assignment.getVariable()))));
    }
    if (tree instanceof MethodInvocationTree call) {
      return isAwaitedArgument(user, call.getArguments().indexOf(value.getLeaf()));
    }
    if (tree instanceof NewClassTree creation) {
      return isAwaitedArgument(user, creation.getArguments().indexOf(value.getLeaf()));
    }
    // The last is a handler whose whole code is a record's accessor.
    return tree instanceof BinaryTree || tree instanceof ExpressionStatementTree;
  }

  private boolean isAwaitedArgument(TreePath call, int index) {
    ExecutableElement method = (ExecutableElement) java.element(call);
    TypeElement owner = JavaModel.owner(method);
    if (!app.has(owner)) {
      return java.is(owner.asType(), "dev.bose.Browser")
          || (java.is(owner.asType(), "dev.bose.Bose")
              && AWAITING.contains(method.getSimpleName().toString()));
    }
    // An interface's method may be a lambda, whose parameters are not among its targets'.
    if (index < 0
        || index >= method.getParameters().size()
        || (owner.getKind().isInterface() && JavaModel.isAbstract(method))
        || owner.getNestingKind() == NestingKind.ANONYMOUS) {
      return false;
    }
    Element parameter = method.getParameters().get(index);
    boolean fillsRecord =
        method.getKind() == ElementKind.CONSTRUCTOR && owner.getKind() == ElementKind.RECORD;
    List<? extends Element> filled = fillsRecord ? JavaModel.instanceFields(owner) : List.of();
    return isAwaitedVariable(parameter)
        && app.targets(method).stream()
            .allMatch(target -> isAwaitedVariable(target.getParameters().get(index)))
        && filled.stream()
            .filter(field -> field.getSimpleName().equals(parameter.getSimpleName()))
            .allMatch(this::isAwaitedVariable);
  }

  private boolean isAwaitedVariable(@Nullable Element variable) {
    return variable != null
        && uses.areKnown(variable)
        && (!seen.add(variable) || uses.of(variable).stream().allMatch(this::isAwaitedValue));
  }
}
