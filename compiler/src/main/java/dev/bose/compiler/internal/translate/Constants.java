package dev.bose.compiler.internal.translate;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The values of the constant expressions that matter to the library's compile-time checks. */
final class Constants {
  private Constants() {}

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
      if (tree.getKind() == Tree.Kind.OR && left instanceof Integer a && right instanceof Integer b) {
        return a | b;
      }
    }
    return null;
  }
}
