package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/**
 * Switch statements and expressions. An expression becomes a function that is called at once, with
 * {@code yield} as {@code return}: Java lets no other jump leave it.
 */
final class Switches {
  private final Scope scope;
  private final JavaModel java;
  private final TreePath path;
  private final List<? extends CaseTree> cases;
  private final Value selector;
  private final TypeKind unboxed;
  private final boolean isEnum;

  private Switches(Scope scope, TreePath path, Tree selector, List<? extends CaseTree> cases) {
    this.scope = scope;
    this.java = scope.java;
    this.path = path;
    this.cases = cases;
    this.selector = scope.value(child(path, selector));
    this.unboxed = java.unboxed(this.selector.type());
    this.isEnum = java.classOf(this.selector.type()).getKind() == ElementKind.ENUM;
  }

  static String statement(Scope scope, TreePath path) {
    SwitchTree tree = (SwitchTree) path.getLeaf();
    return new Switches(scope, path, tree.getExpression(), tree.getCases()).translate();
  }

  static String expression(Scope scope, TreePath path) {
    SwitchExpressionTree tree = (SwitchExpressionTree) path.getLeaf();
    return scope.inline(
        scope.java.type(path),
        path,
        () -> new Switches(scope, path, tree.getExpression(), tree.getCases()).translate());
  }

  private String translate() {
    boolean hasNull =
        cases.stream()
            .flatMap(tree -> tree.getExpressions().stream())
            .anyMatch(label -> label.getKind() == Tree.Kind.NULL_LITERAL);
    boolean byTests =
        hasNull
            || cases.stream().anyMatch(tree -> !NewerTrees.patterns(tree).isEmpty())
            || !(isEnum || unboxed != TypeKind.NONE || java.isString(selector.type()));
    String name = byTests ? scope.temporary() : "";
    String head =
        byTests
            ? name + "=" + (hasNull ? selector.js() : Js.call("nonNull", selector.js())) + ",true"
            : key();
    StringBuilder out = new StringBuilder("switch(" + head + "){\n");
    for (CaseTree tree : cases) {
      TreePath at = child(path, tree);
      if (NewerTrees.isDefault(tree)) {
        out.append("default:");
      } else {
        List<String> labels = byTests ? tests(at, name) : keys(at);
        labels.forEach(label -> out.append("case ").append(label).append(':'));
      }
      out.append(body(at));
    }
    if (byTests && cases.stream().noneMatch(NewerTrees::isDefault)) {
      // Such a switch covers every type, but a nested record pattern does not cover null.
      out.append("break;default:throw new JMatchException();");
    }
    return out.append('}').toString();
  }

  private String key() {
    if (isEnum) {
      return Js.member(selector.js(), "ordinal");
    }
    return unboxed == TypeKind.NONE
        ? Js.member(selector.js(), "valueOf()")
        : Conversions.convert(java, selector, java.primitive(unboxed));
  }

  private List<String> keys(TreePath at) {
    List<String> keys = new ArrayList<>();
    for (ExpressionTree label : ((CaseTree) at.getLeaf()).getExpressions()) {
      if (isEnum) {
        Element constant = java.element(child(at, label));
        keys.add("" + JavaModel.enumConstants(JavaModel.owner(constant)).indexOf(constant));
      } else {
        keys.add(scope.value(child(at, label)).js());
      }
    }
    return keys;
  }

  private List<String> tests(TreePath at, String name) {
    CaseTree tree = (CaseTree) at.getLeaf();
    List<String> tests = new ArrayList<>();
    for (ExpressionTree label : tree.getExpressions()) {
      Value constant = scope.value(child(at, label));
      boolean inBox =
          constant.type().getKind().isPrimitive() && !Conversions.boxClass(unboxed).isEmpty();
      tests.add(name + (inBox ? "?.v" : "") + "===" + constant.js());
    }
    Tree guard = NewerTrees.guard(tree);
    for (Tree pattern : NewerTrees.patterns(tree)) {
      String test =
          Patterns.match(scope, new Value(name, selector.type()), child(at, pattern), false);
      tests.add(guard == null ? test : test + "&&" + scope.condition(child(at, guard)));
    }
    return tests;
  }

  private String body(TreePath at) {
    CaseTree tree = (CaseTree) at.getLeaf();
    if (tree.getCaseKind() == CaseTree.CaseKind.RULE) {
      TreePath body = child(at, tree.getBody());
      return body.getLeaf() instanceof ExpressionTree
          ? "return " + scope.as(body, scope.result()) + ";\n"
          : Statements.braced(scope, body) + "break;\n";
    }
    StringBuilder out = new StringBuilder();
    for (StatementTree statement : tree.getStatements()) {
      TreePath here = child(at, statement);
      if (statement instanceof VariableTree declaration) {
        // A later case may assign the variable without passing its declaration.
        VariableElement variable = (VariableElement) java.element(here);
        String name = scope.hoist(scope.declare(variable));
        if (declaration.getInitializer() != null) {
          String value = scope.as(child(here, declaration.getInitializer()), variable.asType());
          out.append(name).append('=').append(value).append(";\n");
        }
      } else {
        out.append(Statements.translate(scope, here));
      }
    }
    return out.toString();
  }
}
