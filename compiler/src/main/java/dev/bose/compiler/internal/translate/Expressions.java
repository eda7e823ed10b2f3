package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import dev.bose.compiler.internal.library.Binding;
import dev.bose.compiler.internal.source.ErrorCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Name;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Sends each kind of expression to its family, and translates the simple ones. */
final class Expressions {
  private Expressions() {}

  static String translate(Scope scope, TreePath path) {
    TreePath inner = JavaModel.unwrap(path);
    String js = scope.context.erasure.read(scope, inner, plain(scope, inner));
    return scope.context.functions.made(inner, scope.context.arrays.converted(scope, inner, js));
  }

  /** Whether evaluating an expression may run other code or change a variable. */
  static boolean mayHaveEffects(Tree expression) {
    return Boolean.TRUE.equals(
        new TreeScanner<@Nullable Boolean, @Nullable Void>() {
          @Override
          public @Nullable Boolean scan(@Nullable Tree tree, @Nullable Void unused) {
            if (tree == null || tree instanceof LambdaExpressionTree) {
              return false;
            }
            return tree instanceof MethodInvocationTree
                || tree instanceof NewClassTree
                || Assignments.isAssignment(tree)
                || Boolean.TRUE.equals(super.scan(tree, null));
          }

          @Override
          public Boolean reduce(@Nullable Boolean first, @Nullable Boolean second) {
            return Boolean.TRUE.equals(first) || Boolean.TRUE.equals(second);
          }
        }.scan(expression, null));
  }

  private static String plain(Scope scope, TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof LiteralTree literal) {
      return Js.literal(literal.getValue());
    }
    if (Assignments.isAssignment(tree)) {
      return Assignments.translate(scope, path);
    }
    if (Operators.isOperator(tree)) {
      return Operators.translate(scope, path);
    }
    return switch (tree.getKind()) {
      case IDENTIFIER -> variable(scope, path, ((IdentifierTree) tree).getName());
      case MEMBER_SELECT -> select(scope, path, (MemberSelectTree) tree);
      case CONDITIONAL_EXPRESSION -> conditional(scope, path, (ConditionalExpressionTree) tree);
      case ARRAY_ACCESS -> element(scope, path, (ArrayAccessTree) tree);
      case NEW_ARRAY ->
          scope.context.arrays.created(
              scope, newArray(scope, path, (NewArrayTree) tree), scope.java.type(path), path);
      case METHOD_INVOCATION -> Calls.translate(scope, path);
      case NEW_CLASS -> Creations.translate(scope, path);
      case LAMBDA_EXPRESSION -> Lambdas.lambda(scope, path);
      case MEMBER_REFERENCE -> Lambdas.reference(scope, path);
      case TYPE_CAST -> TypeTests.cast(scope, path);
      case INSTANCE_OF -> Patterns.instanceOf(scope, path);
      case SWITCH_EXPRESSION -> Switches.expression(scope, path);
      default -> throw scope.refuse(ErrorCode.UNTRANSLATABLE, path, "This kind of expression");
    };
  }

  private static String select(Scope scope, TreePath path, MemberSelectTree tree) {
    TreePath target = child(path, tree.getExpression());
    if (tree.getIdentifier().contentEquals("class")) {
      return ClassObjects.literal(scope, scope.java.type(target), path);
    }
    if (scope.java.component(scope.java.type(target)) != null) {
      return Js.member(translate(scope, target), "length");
    }
    return variable(scope, path, tree.getIdentifier());
  }

  private static String variable(Scope scope, TreePath path, Name name) {
    if (Environments.isSelf(name)) {
      return scope.read(scope.context.environments.self(path), path);
    }
    VariableElement variable = (VariableElement) scope.java.element(path);
    Object constant = variable.getConstantValue();
    if (constant != null && !JavaModel.isStatic(variable)) {
      Constants.checkSources(scope, variable);
    }
    if (!variable.getKind().isField()) {
      return constant == null ? scope.read(variable, path) : Js.literal(constant);
    }
    scope.checkAllowed(variable, path);
    if (JavaModel.isStatic(variable)) {
      return Js.sequence(discardedQualifier(scope, path), staticField(scope, variable, path));
    }
    if (constant != null && path.getLeaf() instanceof IdentifierTree) {
      return Js.literal(constant);
    }
    return instanceField(scope, receiver(scope, path), variable, path);
  }

  static String staticField(Scope scope, VariableElement field, TreePath use) {
    if (field.getConstantValue() != null) {
      Constants.checkSources(scope, field);
      return Js.literal(field.getConstantValue());
    }
    if (scope.context.app.has(field)) {
      return scope.context.statics.field(scope, field, use);
    }
    Binding binding = scope.context.bindings.member(field);
    if (binding == null) {
      throw scope.refuse(ErrorCode.NOT_IN_BROWSER, use, scope.java.describe(field));
    }
    return binding.jsName() + (binding.kind() == Binding.Kind.FUNCTION ? "()" : "");
  }

  static String instanceField(Scope scope, String object, VariableElement field, TreePath use) {
    String js = property(scope, object, field, use);
    scope.fact(scope.names.readFact(field));
    return js;
  }

  /** An instance field, without noting that it is read. */
  static String property(Scope scope, String object, VariableElement field, TreePath use) {
    scope.checkAllowed(field, use);
    if (!scope.context.app.has(JavaModel.owner(field))) {
      throw scope.refuse(ErrorCode.NOT_IN_BROWSER, use, scope.java.describe(field));
    }
    return Js.member(object, scope.names.field(field));
  }

  /** The object whose instance member {@code name} names, which may be an implicit this. */
  static String receiver(Scope scope, TreePath name) {
    return name.getLeaf() instanceof MemberSelectTree select
        ? translate(scope, child(name, select.getExpression()))
        : scope.read(scope.context.environments.receiver(scope.java.element(name), name), name);
  }

  /** In {@code next().staticMember}, the call, which runs although its value is not used. */
  static List<String> discardedQualifier(Scope scope, TreePath name) {
    if (!(name.getLeaf() instanceof MemberSelectTree select)) {
      return List.of();
    }
    TreePath qualifier = child(name, select.getExpression());
    return switch (qualifier.getLeaf().getKind()) {
      case IDENTIFIER -> List.of();
      case MEMBER_SELECT -> discardedQualifier(scope, qualifier);
      default -> List.of(translate(scope, qualifier));
    };
  }

  private static String conditional(Scope scope, TreePath path, ConditionalExpressionTree tree) {
    TypeMirror type = scope.java.type(path);
    return "("
        + scope.condition(child(path, tree.getCondition()))
        + "?"
        + scope.as(child(path, tree.getTrueExpression()), type)
        + ":"
        + scope.as(child(path, tree.getFalseExpression()), type)
        + ")";
  }

  private static String element(Scope scope, TreePath path, ArrayAccessTree tree) {
    return Js.call(
        "loadElement",
        translate(scope, child(path, tree.getExpression())),
        index(scope, child(path, tree.getIndex())));
  }

  static String index(Scope scope, TreePath expression) {
    return scope.as(expression, scope.java.primitive(TypeKind.INT));
  }

  private static String newArray(Scope scope, TreePath path, NewArrayTree tree) {
    TypeMirror type = scope.java.type(path);
    List<String> parts = new ArrayList<>();
    if (tree.getInitializers() != null) {
      TypeMirror component = Objects.requireNonNull(scope.java.component(type));
      for (ExpressionTree element : tree.getInitializers()) {
        parts.add(scope.as(child(path, element), component));
      }
      return "[" + String.join(",", parts) + "]";
    }
    for (ExpressionTree dimension : tree.getDimensions()) {
      parts.add(index(scope, child(path, dimension)));
      type = Objects.requireNonNull(scope.java.component(type));
    }
    parts.add(0, Js.zero(type));
    return Js.call("allocateArray", parts);
  }
}
