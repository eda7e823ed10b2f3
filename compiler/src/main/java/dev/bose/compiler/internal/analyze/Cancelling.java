package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.TreeScanner;
import dev.bose.internal.render.Modifiers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Finds whether a handler cancels its event, which the loader must know before the code is there.
 */
public final class Cancelling {
  private static final String EVENT = "dev.bose.Event";

  private final Analysis analysis;
  private final Set<Object> entered = new HashSet<>();

  private Cancelling(Analysis analysis) {
    this.analysis = analysis;
  }

  /** For a function or a block: one of the marks in {@link Modifiers}, or empty. */
  public static String of(Analysis analysis, TreePath handler) {
    Cancelling search = new Cancelling(analysis);
    return handler.getLeaf() instanceof BlockTree
        ? search.verdict(handler)
        : search.function(handler);
  }

  /** What all the lambdas that may be behind an expression do. */
  private String function(TreePath expression) {
    if (!entered.add(expression.getLeaf())) {
      return "";
    }
    List<String> verdicts =
        analysis.functions().behind(expression).stream().map(this::verdict).distinct().toList();
    entered.remove(expression.getLeaf());
    return verdicts.size() > 1 ? Modifiers.SOMETIMES_CANCELS : String.join("", verdicts);
  }

  private String verdict(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof LambdaExpressionTree lambda) {
      return verdict(new TreePath(path, lambda.getBody()));
    }
    if (tree instanceof ExpressionStatementTree statement) {
      return verdict(new TreePath(path, statement.getExpression()));
    }
    if (tree instanceof BlockTree block) {
      return sequence(path, block);
    }
    String own =
        tree instanceof MethodInvocationTree || tree instanceof MemberReferenceTree
            ? call(path)
            : "";
    return own.isEmpty() && mentionsCancel(path) ? Modifiers.SOMETIMES_CANCELS : own;
  }

  private String sequence(TreePath path, BlockTree block) {
    String found = "";
    boolean mayHaveLeft = false;
    for (StatementTree statement : block.getStatements()) {
      String verdict = verdict(new TreePath(path, statement));
      if (verdict.equals(Modifiers.ALWAYS_CANCELS) && !mayHaveLeft) {
        return verdict;
      }
      found = verdict.isEmpty() ? found : Modifiers.SOMETIMES_CANCELS;
      mayHaveLeft |= mayLeave(statement);
    }
    return found;
  }

  private String call(TreePath path) {
    Typed typed = analysis.typed();
    if (!(typed.element(path) instanceof ExecutableElement method)) {
      return "";
    }
    if (String.valueOf(method.getEnclosingElement()).equals(EVENT)) {
      return method.getSimpleName().contentEquals("preventDefault") ? Modifiers.ALWAYS_CANCELS : "";
    }
    if (path.getLeaf() instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree member
        && method.getModifiers().contains(Modifier.ABSTRACT)
        && call.getArguments().stream()
            .anyMatch(each -> typed.is(typed.type(Typed.child(path, each)), EVENT))) {
      return function(Typed.child(path, member.getExpression()));
    }
    boolean takesEvent = method.getParameters().stream().anyMatch(p -> typed.is(p.asType(), EVENT));
    TreePath source = takesEvent ? analysis.program().trees().getPath(method) : null;
    if (source == null
        || ((MethodTree) source.getLeaf()).getBody() == null
        || !entered.add(method)) {
      return "";
    }
    String verdict = verdict(new TreePath(source, ((MethodTree) source.getLeaf()).getBody()));
    entered.remove(method);
    return verdict;
  }

  private boolean mentionsCancel(TreePath path) {
    var scanner =
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
          boolean found;

          @Override
          public @Nullable Void visitMethodInvocation(
              MethodInvocationTree tree, @Nullable Void unused) {
            found |= !call(getCurrentPath()).isEmpty();
            boolean ownHandler =
                "$".equals(analysis.typed().callee(getCurrentPath(), Typed.BOSE))
                    || analysis.typed().templateId(getCurrentPath()) >= 0;
            return ownHandler ? null : super.visitMethodInvocation(tree, null);
          }
        };
    scanner.scan(path, null);
    return scanner.found;
  }

  private static boolean mayLeave(Tree statement) {
    var scanner =
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          boolean found;

          @Override
          public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
            found |= tree instanceof ReturnTree || tree instanceof ThrowTree;
            return tree instanceof LambdaExpressionTree ? null : super.scan(tree, null);
          }
        };
    scanner.scan(statement, null);
    return scanner.found;
  }
}
