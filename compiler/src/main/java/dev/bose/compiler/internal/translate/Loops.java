package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The four loops. Labels go directly on the JavaScript loop, where {@code continue} needs them. */
final class Loops {
  private Loops() {}

  static boolean isLoop(Tree tree) {
    return switch (tree.getKind()) {
      case FOR_LOOP, ENHANCED_FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP -> true;
      default -> false;
    };
  }

  static String translate(Scope scope, TreePath path, String labels) {
    if (path.getLeaf() instanceof EnhancedForLoopTree tree) {
      return labels + each(scope, path, tree);
    }
    if (path.getLeaf() instanceof DoWhileLoopTree tree) {
      String body = Statements.braced(scope, child(path, tree.getStatement()));
      List<String> eachTurn = new ArrayList<>();
      String test = condition(scope, child(path, tree.getCondition()), eachTurn);
      if (eachTurn.isEmpty()) {
        return labels + "do" + body + "while(" + test + ");";
      }
      String again = scope.fresh();
      eachTurn.add(again);
      return labels + "for(%s!%s||%s;%2$s=true)".formatted(Js.let(eachTurn), again, test) + body;
    }
    if (path.getLeaf() instanceof WhileLoopTree tree) {
      return labels + loop(scope, path, tree.getCondition(), List.of(), tree.getStatement());
    }
    ForLoopTree tree = (ForLoopTree) path.getLeaf();
    String start = Statements.all(scope, path, tree.getInitializer());
    String loop = loop(scope, path, tree.getCondition(), tree.getUpdate(), tree.getStatement());
    return "{" + start + labels + loop + "}";
  }

  private static String loop(
      Scope scope,
      TreePath path,
      @Nullable Tree condition,
      List<? extends ExpressionStatementTree> updates,
      Tree body) {
    List<String> eachTurn = new ArrayList<>();
    String test = condition == null ? "" : condition(scope, child(path, condition), eachTurn);
    List<String> steps = new ArrayList<>();
    for (ExpressionStatementTree update : updates) {
      steps.add(scope.value(child(child(path, update), update.getExpression())).js());
    }
    return "for("
        + (eachTurn.isEmpty() ? ";" : Js.let(eachTurn))
        + test
        + ";"
        + String.join(",", steps)
        + ")"
        + Statements.braced(scope, child(path, body));
  }

  /**
   * Variables in the head of a {@code for} are new on each turn, as a lambda that keeps a pattern
   * variable needs. Only a negated pattern's variables can be in scope after the loop.
   */
  private static String condition(Scope scope, TreePath path, List<String> eachTurn) {
    return negatesPattern(path.getLeaf())
        ? scope.condition(path)
        : scope.hoistingInto(eachTurn, () -> scope.condition(path));
  }

  private static boolean negatesPattern(Tree condition) {
    boolean[] found = {false};
    new TreeScanner<@Nullable Void, Boolean>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, Boolean negated) {
        found[0] |= negated && tree instanceof BindingPatternTree;
        return super.scan(tree, negated != (tree instanceof UnaryTree));
      }
    }.scan(condition, false);
    return found[0];
  }

  private static String each(Scope scope, TreePath path, EnhancedForLoopTree tree) {
    Value items = scope.value(child(path, tree.getExpression()));
    VariableElement variable =
        (VariableElement) scope.java.element(child(path, tree.getVariable()));
    String name = scope.declare(variable);
    Value item = new Value(name, itemType(scope.java, items.type()));
    if (scope.java.component(items.type()) == null) {
      TypeMirror target =
          variable.asType().getKind().isPrimitive() ? item.type() : variable.asType();
      String checked =
          scope.context.erasure.check(scope, name, scope.java.object.asType(), target, path);
      item = new Value(checked, item.type());
    }
    String converted = Conversions.convert(scope.java, item, variable.asType());
    return "for(let "
        + name
        + " of "
        + items.js()
        + "){"
        + (converted.equals(name)
            ? ""
            : (converted.equals(item.js()) ? "" : name + "=") + converted + ";")
        + Statements.translate(scope, child(path, tree.getStatement()))
        + "}";
  }

  private static TypeMirror itemType(JavaModel java, TypeMirror items) {
    TypeMirror component = java.component(items);
    if (component != null) {
      return component;
    }
    TypeElement iterable = java.named("java.lang.Iterable");
    for (TypeMirror bound : java.bounds(items)) {
      if (java.isSubclass(java.classOf(bound), iterable)) {
        return java.types.asMemberOf((DeclaredType) bound, iterable.getTypeParameters().get(0));
      }
    }
    return java.object.asType();
  }
}
