package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.ErrorCode;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Translates the application's methods, constructors and initialisers. */
final class Members {
  /** A translated function or method. */
  record Member(String name, String parameters, Scope.Body body, Set<String> facts) {
    String asMethod() {
      return body.prefix() + name + "(" + parameters + ")" + body.code();
    }

    /** As a top-level function that first runs the statements {@code prologue}. */
    String asFunction(String prologue) {
      String code = "{" + prologue + body.code().substring(1);
      return body.prefix() + "function " + name + "(" + parameters + ")" + code;
    }
  }

  private Members() {}

  /** Whether a method becomes a top-level function. An interface's takes its receiver first. */
  static boolean isFunction(ExecutableElement method) {
    return JavaModel.isStatic(method) || JavaModel.owner(method).getKind().isInterface();
  }

  static boolean isInConstructor(TreePath statement) {
    TreePath at = statement;
    while (!(at.getLeaf() instanceof MethodTree || at.getLeaf() instanceof LambdaExpressionTree)) {
      at = at.getParentPath();
    }
    return at.getLeaf() instanceof MethodTree method && method.getName().contentEquals("<init>");
  }

  static Member method(Scope scope, ExecutableElement method) {
    TreePath path = scope.context.app.path(method);
    MethodTree tree = (MethodTree) path.getLeaf();
    scope.checkAllowed(method, path);
    if (tree.getBody() == null) {
      throw scope.refuse(ErrorCode.NOT_IN_BROWSER, path, scope.java.describe(method));
    }
    String self = isFunction(method) ? scope.fresh() : "this";
    String parameters = scope.declareAll(method.getParameters());
    if (!JavaModel.isStatic(method)) {
      scope.enter(JavaModel.owner(method), self);
      parameters =
          isFunction(method) ? self + (parameters.isEmpty() ? "" : ",") + parameters : parameters;
    }
    Scope.Body body =
        scope.body(
            method.getReturnType(),
            cannotWait(scope, method),
            () ->
                bridgeChecks(scope, method, path)
                    + Lambdas.body(scope, child(path, tree.getBody()))
                    + ending(scope, method, path));
    String name = isFunction(method) ? scope.names.function(method) : scope.names.selector(method);
    return new Member(name, parameters, body, scope.facts);
  }

  private static String bridgeChecks(Scope scope, ExecutableElement method, TreePath path) {
    List<ExecutableElement> overridden = scope.java.overridden(method);
    if (overridden.isEmpty()) {
      return "";
    }
    List<Value> parameters =
        method.getParameters().stream()
            .map(parameter -> new Value(scope.read(parameter, path), parameter.asType()))
            .toList();
    return scope.context.erasure.parameters(
        scope, parameters, overridden.get(overridden.size() - 1), path);
  }

  private static String ending(Scope scope, ExecutableElement method, TreePath path) {
    if (method.getKind() != ElementKind.CONSTRUCTOR) {
      return "";
    }
    boolean implicit = Records.assignsImplicitly(scope.context, method);
    return (implicit ? Records.assignments(scope, method, path) : "") + "return this;";
  }

  private static @Nullable String cannotWait(Scope scope, ExecutableElement method) {
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return "a constructor";
    }
    boolean calledByLibrary =
        scope.java.overridden(method).stream()
            .anyMatch(other -> !scope.context.app.has(JavaModel.owner(other)));
    if (calledByLibrary) {
      return "a method that overrides one of the library's";
    }
    return scope.context.calls.awaits(method) ? null : "a template";
  }

  static Member fieldInitialisers(Scope scope, TypeElement type) {
    scope.enter(type, "this");
    StringBuilder out = new StringBuilder("{");
    for (TreePath item : scope.context.app.initialisers(type, false)) {
      out.append(initialiser(scope, item, "this"));
    }
    Scope.Body body = new Scope.Body(out + "}", false);
    return new Member(scope.names.fieldInitialiser(type), "", body, scope.facts);
  }

  /** A block, or a field with an initialiser, which is a property of {@code holder}. */
  static String initialiser(Scope scope, TreePath item, String holder) {
    if (!(item.getLeaf() instanceof VariableTree tree)) {
      return Statements.translate(scope, item);
    }
    VariableElement field = (VariableElement) scope.java.element(item);
    scope.checkAllowed(field, item);
    String target = holder + "." + scope.names.field(field);
    return "{"
        + scope.withHoisted(
            () -> target + "=" + scope.as(child(item, tree.getInitializer()), field.asType()) + ";")
        + "}\n";
  }

  /** A record's generated accessor, for calls that come through an interface. */
  static Member accessor(Scope scope, ExecutableElement method, VariableElement field) {
    TreePath path = scope.context.app.path(JavaModel.owner(method));
    String read = Expressions.instanceField(scope, "this", field, path);
    Scope.Body body = new Scope.Body("{return " + read + "}", false);
    return new Member(scope.names.selector(method), "", body, scope.facts);
  }
}
