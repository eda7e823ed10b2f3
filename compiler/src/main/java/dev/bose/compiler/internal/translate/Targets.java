package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The type that an expression's place in the code converts it to. */
final class Targets {
  private Targets() {}

  /**
   * Null if the value is dropped, or taken as any object.
   *
   * @param inferred whether a parameter has its type in this call, rather than as declared
   */
  static @Nullable TypeMirror of(Scope scope, TreePath path, boolean inferred) {
    JavaModel java = scope.java;
    TreePath parent = path.getParentPath();
    Tree around = parent.getLeaf();
    return switch (around.getKind()) {
      case PARENTHESIZED -> of(scope, parent, inferred);
      case VARIABLE -> java.element(parent).asType();
      case ASSIGNMENT, CONDITIONAL_EXPRESSION -> java.type(parent);
      case RETURN, YIELD, CASE, LAMBDA_EXPRESSION -> scope.result();
      case EXPRESSION_STATEMENT, INSTANCE_OF, SYNCHRONIZED -> null;
      case TYPE_CAST ->
          inferred && !java.type(parent).getKind().isPrimitive() ? null : java.type(parent);
      case METHOD_INVOCATION ->
          parameter(java, path, ((MethodInvocationTree) around).getArguments(), inferred);
      case NEW_CLASS -> parameter(java, path, ((NewClassTree) around).getArguments(), false);
      case NEW_ARRAY ->
          ((NewArrayTree) around).getInitializers() == null
              ? java.type(path)
              : java.component(java.type(parent));
      case PLUS, PLUS_ASSIGNMENT ->
          java.isString(java.type(parent)) && !java.isString(java.type(path))
              ? null
              : java.type(path);
      case EQUAL_TO, NOT_EQUAL_TO ->
          hasPrimitiveOperand(java, parent, (BinaryTree) around) ? java.type(path) : null;
      default -> java.type(path);
    };
  }

  private static boolean hasPrimitiveOperand(JavaModel java, TreePath path, BinaryTree tree) {
    return java.type(child(path, tree.getLeftOperand())).getKind().isPrimitive()
        || java.type(child(path, tree.getRightOperand())).getKind().isPrimitive();
  }

  private static @Nullable TypeMirror parameter(
      JavaModel java, TreePath argument, List<? extends Tree> arguments, boolean inferred) {
    TreePath call = argument.getParentPath();
    int index = arguments.indexOf(argument.getLeaf());
    if (index < 0 || !(java.trees.getElement(call) instanceof ExecutableElement method)) {
      return java.type(argument);
    }
    List<? extends TypeMirror> types = parameterTypes(java, call, method, inferred);
    int last = types.size() - 1;
    if (!method.isVarArgs() || index < last) {
      return index > last ? null : types.get(index);
    }
    boolean whole =
        arguments.size() == types.size()
            && TypeTests.isCertain(java, java.type(argument), types.get(last));
    return whole ? types.get(last) : java.component(types.get(last));
  }

  /** With {@code inferred}, the types that a written call gives to the method's parameters. */
  static List<? extends TypeMirror> parameterTypes(
      JavaModel java, TreePath call, ExecutableElement method, boolean inferred) {
    return inferred
            && call.getLeaf() instanceof MethodInvocationTree tree
            && java.type(child(call, tree.getMethodSelect())) instanceof ExecutableType type
            && type.getParameterTypes().size() == method.getParameters().size()
        ? type.getParameterTypes()
        : method.getParameters().stream().map(Element::asType).toList();
  }
}
