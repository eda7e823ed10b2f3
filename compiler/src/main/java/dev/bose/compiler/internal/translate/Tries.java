package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** The try statement, with its resources, catches and finally. */
final class Tries {
  private Tries() {}

  static String translate(Scope scope, TreePath path) {
    TryTree tree = (TryTree) path.getLeaf();
    String body = "{" + resources(scope, path, 0) + "}";
    String rest = tree.getCatches().isEmpty() ? "" : catches(scope, path, tree);
    if (tree.getFinallyBlock() != null) {
      rest += "finally" + Statements.braced(scope, child(path, tree.getFinallyBlock()));
    }
    return rest.isEmpty() ? body : "try" + body + rest;
  }

  private static String catches(Scope scope, TreePath path, TryTree tree) {
    String thrown = scope.fresh();
    Value value = new Value(thrown, scope.java.object.asType());
    StringBuilder out = new StringBuilder();
    for (CatchTree clause : tree.getCatches()) {
      TreePath parameter = child(child(path, clause), clause.getParameter());
      Tree declared = clause.getParameter().getType();
      List<? extends Tree> types =
          declared instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(declared);
      List<String> tests = new ArrayList<>();
      for (Tree type : types) {
        TreePath at = child(parameter, type);
        TypeElement named = scope.java.classOf(scope.java.type(at));
        scope.context.choices.noteCatch(named);
        for (TypeElement thrownType : thrownAs(scope.context, named)) {
          tests.add(TypeTests.test(scope, value, thrownType.asType(), at));
        }
      }
      if (!tests.isEmpty()) {
        String name = scope.declare((VariableElement) scope.java.element(parameter));
        out.append("if(" + String.join("||", tests) + "){let " + name + "=" + thrown + ";")
            .append(Statements.translate(scope, child(child(path, clause), clause.getBlock())))
            .append("}else ");
      }
    }
    return "catch("
        + thrown
        + "){"
        + thrown
        + "=caught("
        + thrown
        + ");"
        + out
        + "throw "
        + thrown
        + ";}";
  }

  /** For an exception that the library does not have, only its subclasses that it has can occur. */
  private static List<TypeElement> thrownAs(Context context, TypeElement type) {
    return context.app.has(type) || context.bindings.type(type) != null
        ? List.of(type)
        : context.bindings.subclasses(type);
  }

  private static String resources(Scope scope, TreePath path, int index) {
    TryTree tree = (TryTree) path.getLeaf();
    if (index == tree.getResources().size()) {
      return Statements.translate(scope, child(path, tree.getBlock()));
    }
    TreePath at = child(path, tree.getResources().get(index));
    String name;
    String opened;
    if (at.getLeaf() instanceof VariableTree) {
      opened = Statements.translate(scope, at);
      name = scope.read(scope.java.element(at), at);
    } else {
      name = scope.fresh();
      opened = "let " + name + "=" + scope.value(at).js() + ";";
    }
    String failure = scope.fresh();
    String close = close(scope, new Value(name, scope.java.type(at)), at);
    return opened
        + "let %1$s;try{%2$s}catch(%3$s){throw %1$s=caught(%3$s);}"
            .formatted(failure, resources(scope, path, index + 1), scope.fresh())
        + "finally{try{if(%2$s!=null)%3$s;}catch(%4$s){if(!%1$s)throw %4$s;%1$s.addSuppressed(caught(%4$s));}}"
            .formatted(failure, name, close, scope.fresh());
  }

  private static String close(Scope scope, Value resource, TreePath use) {
    JavaModel java = scope.java;
    ExecutableElement close = JavaModel.methods(java.named("java.lang.AutoCloseable")).get(0);
    close = java.implementation(close, java.classOf(resource.type()));
    TypeMirror nothing = close.getReturnType();
    return Calls.invoke(scope, new Call(close, resource, List.of(), nothing, use));
  }
}
