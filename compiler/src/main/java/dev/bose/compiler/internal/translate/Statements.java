package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Hashes;
import java.util.List;
import javax.lang.model.element.Name;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Sends each kind of statement to its family, and translates the simple ones. */
final class Statements {
  private Statements() {}

  /** One Java statement, which may become several. */
  static String translate(Scope scope, TreePath path) {
    return scope.withHoisted(() -> scope.mark(path) + statement(scope, path, "")) + "\n";
  }

  static String braced(Scope scope, TreePath path) {
    String code = translate(scope, path);
    return path.getLeaf() instanceof BlockTree ? code : "{" + code + "}";
  }

  static String all(Scope scope, TreePath parent, List<? extends Tree> statements) {
    StringBuilder out = new StringBuilder();
    statements.forEach(statement -> out.append(translate(scope, child(parent, statement))));
    return out.toString();
  }

  private static String statement(Scope scope, TreePath path, String labels) {
    Tree tree = path.getLeaf();
    if (tree instanceof LabeledStatementTree labeled) {
      return statement(
          scope, child(path, labeled.getStatement()), labels + label(labeled.getLabel()) + ":");
    }
    if (Loops.isLoop(tree)) {
      return Loops.translate(scope, path, labels);
    }
    String code = plain(scope, path);
    return labels.isEmpty() ? code : labels + "{" + code + "}";
  }

  private static String plain(Scope scope, TreePath path) {
    Tree tree = path.getLeaf();
    return switch (tree.getKind()) {
      case BLOCK -> "{" + all(scope, path, ((BlockTree) tree).getStatements()) + "}";
      case VARIABLE -> variable(scope, path, (VariableTree) tree);
      case EXPRESSION_STATEMENT ->
          scope.value(child(path, ((ExpressionStatementTree) tree).getExpression())).js() + ";";
      case IF -> branch(scope, path, (IfTree) tree);
      case SWITCH -> Switches.statement(scope, path);
      case TRY -> Tries.translate(scope, path);
      case BREAK -> "break " + label(((BreakTree) tree).getLabel()) + ";";
      case CONTINUE -> "continue " + label(((ContinueTree) tree).getLabel()) + ";";
      case RETURN -> result(scope, path, ((ReturnTree) tree).getExpression());
      case YIELD -> result(scope, path, ((YieldTree) tree).getValue());
      case THROW -> thrown(scope, child(path, ((ThrowTree) tree).getExpression()));
      case SYNCHRONIZED -> locked(scope, path, (SynchronizedTree) tree);
      // A local class is translated where it is used. Assertions are off, as on a default JVM.
      case CLASS, INTERFACE, ENUM, RECORD, ASSERT, EMPTY_STATEMENT -> "";
      default -> throw scope.refuse(ErrorCode.UNTRANSLATABLE, path, "This kind of statement");
    };
  }

  private static String label(@Nullable Name name) {
    return name == null ? "" : "label$" + Hashes.of(name.toString(), 6);
  }

  private static String variable(Scope scope, TreePath path, VariableTree tree) {
    VariableElement variable = (VariableElement) scope.java.element(path);
    String name = scope.declare(variable);
    return tree.getInitializer() == null
        ? "let " + name + ";"
        : "let "
            + name
            + "="
            + scope.as(child(path, tree.getInitializer()), variable.asType())
            + ";";
  }

  private static String branch(Scope scope, TreePath path, IfTree tree) {
    String code =
        "if("
            + scope.condition(child(path, tree.getCondition()))
            + ")"
            + braced(scope, child(path, tree.getThenStatement()));
    return tree.getElseStatement() == null
        ? code
        : code + "else" + braced(scope, child(path, tree.getElseStatement()));
  }

  private static String result(Scope scope, TreePath path, @Nullable Tree value) {
    if (value != null) {
      return "return " + scope.as(child(path, value), scope.result()) + ";";
    }
    return Members.isInConstructor(path) ? "return this;" : "return;";
  }

  private static String thrown(Scope scope, TreePath value) {
    String js = scope.value(value).js();
    boolean created = value.getLeaf() instanceof NewClassTree;
    return "throw " + (created ? js : Js.call("nonNull", js)) + ";";
  }

  /** A page has one thread, so only the check for null is left of taking a lock. */
  private static String locked(Scope scope, TreePath path, SynchronizedTree tree) {
    return Js.call("nonNull", scope.value(child(path, tree.getExpression())).js())
        + ";"
        + translate(scope, child(path, tree.getBlock()));
  }
}
