package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the expressions that give a tree its value. */
final class Results {
  private Results() {}

  /** What a method or a lambda returns, or a conditional or a switch chooses among; else none. */
  static List<TreePath> of(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof ConditionalExpressionTree choice) {
      return List.of(
          Typed.child(path, choice.getTrueExpression()),
          Typed.child(path, choice.getFalseExpression()));
    }
    if (tree instanceof LambdaExpressionTree lambda && lambda.getBody() instanceof ExpressionTree) {
      return List.of(Typed.child(path, lambda.getBody()));
    }
    return hasExits(tree) ? exits(path) : List.of();
  }

  private static boolean hasExits(Tree tree) {
    return tree instanceof MethodTree
        || tree instanceof LambdaExpressionTree
        || tree instanceof SwitchExpressionTree;
  }

  private static List<TreePath> exits(TreePath path) {
    List<TreePath> found = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        return tree == null || hasExits(tree) ? null : super.scan(tree, null);
      }

      @Override
      public @Nullable Void visitReturn(ReturnTree tree, @Nullable Void unused) {
        return add(tree.getExpression());
      }

      @Override
      public @Nullable Void visitYield(YieldTree tree, @Nullable Void unused) {
        return add(tree.getValue());
      }

      @Override
      public @Nullable Void visitCase(CaseTree tree, @Nullable Void unused) {
        return path.getLeaf() instanceof SwitchExpressionTree
                && tree.getBody() instanceof ExpressionTree value
            ? add(value)
            : super.visitCase(tree, null);
      }

      private @Nullable Void add(@Nullable ExpressionTree value) {
        if (value != null) {
          found.add(Typed.child(getCurrentPath(), value));
        }
        return null;
      }
    }.scan(path, null);
    return found;
  }
}
