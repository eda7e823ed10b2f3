package dev.bose.compiler.internal.translate;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The values of the constant expressions that matter to the library's compile-time checks. */
final class Constants {
  private Constants() {}

  /** Refuses a constant that javac has computed from one that is for the server only. */
  static void checkSources(Scope scope, VariableElement constant) {
    TreePath declaration =
        scope.context.app.has(constant)
            ? scope.context.app.path(constant)
            : constant.getKind().isField() ? null : scope.java.trees.getPath(constant);
    if (declaration == null) {
      return;
    }
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        return check();
      }

      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
        return check();
      }

      private @Nullable Void check() {
        if (scope.java.trees.getElement(getCurrentPath()) instanceof VariableElement source) {
          scope.checkAllowed(source, getCurrentPath());
          checkSources(scope, source);
        }
        return null;
      }
    }.scan(
        JavaModel.child(declaration, ((VariableTree) declaration.getLeaf()).getInitializer()),
        null);
  }

  /** A literal, a constant variable, a concatenation or an or of flags; else null. */
  static @Nullable Object of(JavaModel java, @Nullable TreePath expression) {
    if (expression == null) {
      return null;
    }
    TreePath path = JavaModel.unwrap(expression);
    Tree tree = path.getLeaf();
    if (tree instanceof LiteralTree literal) {
      return literal.getValue();
    }
    if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      return java.element(path) instanceof VariableElement variable
          ? variable.getConstantValue()
          : null;
    }
    if (tree instanceof BinaryTree binary) {
      Object left = of(java, JavaModel.child(path, binary.getLeftOperand()));
      Object right = of(java, JavaModel.child(path, binary.getRightOperand()));
      if (left != null && right != null && java.isString(java.type(path))) {
        return "" + left + right;
      }
      if (tree.getKind() == Tree.Kind.OR
          && left instanceof Integer a
          && right instanceof Integer b) {
        return a | b;
      }
    }
    return null;
  }
}
