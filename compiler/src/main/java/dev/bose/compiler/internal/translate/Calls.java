package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.ErrorCode;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Method calls, and how those of the application's own methods are dispatched. */
final class Calls {
  private Calls() {}

  static String translate(Scope scope, TreePath path) {
    String intrinsic = scope.context.intrinsics.translate(path, scope);
    if (intrinsic != null) {
      return "(" + intrinsic + ")";
    }
    JavaModel java = scope.java;
    MethodInvocationTree tree = (MethodInvocationTree) path.getLeaf();
    TreePath name = child(path, tree.getMethodSelect());
    ExecutableElement method = (ExecutableElement) java.element(name);
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return Creations.chain(scope, path);
    }
    scope.checkAllowed(method, path);
    if (JavaModel.isStatic(method)) {
      LibraryCalls.checkStatic(scope, method, path);
      List<String> before = Expressions.discardedQualifier(scope, name);
      List<Value> arguments = arguments(scope, path, tree.getArguments());
      return Js.sequence(
          before, invoke(scope, new Call(method, null, arguments, java.type(path), path)));
    }
    TreePath target =
        name.getLeaf() instanceof MemberSelectTree select
            ? child(name, select.getExpression())
            : null;
    TypeMirror type =
        target == null
            ? scope.context.environments.receiver(method, name).asType()
            : java.type(target);
    Value receiver = new Value(Expressions.receiver(scope, name), type, target);
    Call call =
        new Call(
            method, receiver, arguments(scope, path, tree.getArguments()), java.type(path), path);
    return target != null && isSuper(target) ? invokeSuper(scope, call) : invoke(scope, call);
  }

  static List<Value> arguments(Scope scope, TreePath call, List<? extends Tree> arguments) {
    return arguments.stream().map(argument -> scope.value(child(call, argument))).toList();
  }

  static boolean isSuper(TreePath target) {
    return (target.getLeaf() instanceof IdentifierTree name
            && name.getName().contentEquals("super"))
        || (target.getLeaf() instanceof MemberSelectTree select
            && select.getIdentifier().contentEquals("super"));
  }

  static String invoke(Scope scope, Call call) {
    String js = dispatch(scope, call);
    if (!scope.context.callbacks.awaits(call)) {
      return js;
    }
    // Awaiting a callback that has already finished would let another handler start.
    String promise = scope.temporary();
    return "((" + promise + "=" + js + ")&&" + scope.await(promise, call.use()) + ")";
  }

  private static String dispatch(Scope scope, Call call) {
    ExecutableElement method = call.method();
    TypeElement owner = JavaModel.owner(method);
    scope.checkAllowed(method, call.use());
    ObjectMethods.noteCall(scope, call);
    if (!scope.context.app.has(owner)) {
      return library(scope, call);
    }
    Value receiver = call.receiver();
    if (!scope.context.app.has(method)) {
      return generated(scope, call);
    }
    if (receiver == null || (JavaModel.isPrivate(method) && owner.getKind().isInterface())) {
      return direct(scope, call, method);
    }
    scope.context.reached.call(scope, method, owner, call.use());
    String selected =
        Js.member(nullAfterArguments(scope, call, receiver), scope.names.selector(method));
    List<String> passed = ArrayCalls.gather(scope, call).passed(scope.java);
    return awaitIfNeeded(scope, Js.call(selected, passed), method, call.use());
  }

  private static String library(Scope scope, Call call) {
    if (scope.java.is(call.method().getReturnType(), "java.lang.Class")) {
      return ClassObjects.invoke(scope, call);
    }
    return WaitingLoops.waits(scope, call)
        ? WaitingLoops.invoke(scope, call)
        : ArrayCalls.invoke(scope, call);
  }

  /** Java evaluates the arguments before it fails on a null receiver, and JavaScript after. */
  private static String nullAfterArguments(Scope scope, Call call, Value receiver) {
    if (receiver.source() == null
        || call.arguments().stream()
            .map(Value::source)
            .noneMatch(source -> source != null && Expressions.mayHaveEffects(source.getLeaf()))) {
      return receiver.js();
    }
    Choices choices = scope.context.choices;
    BooleanSupplier caught = choices.ifCaught("NullPointerException");
    return choices.optional(caught, "(") + receiver.js() + choices.optional(caught, "??0)");
  }

  static String invokeSuper(Scope scope, Call call) {
    TypeElement parent = scope.java.classOf(Objects.requireNonNull(call.receiver()).type());
    ExecutableElement method = scope.java.implementation(call.method(), parent);
    return scope.context.app.has(method)
        ? direct(scope, call, method)
        : LibraryCalls.invokeSuper(scope, call, method);
  }

  private static String direct(Scope scope, Call call, ExecutableElement method) {
    scope.checkAllowed(method, call.use());
    scope.context.reached.member(method, scope.reach(method, call.use()));
    String function =
        Members.isFunction(method)
            ? scope.names.function(method)
            : scope.names.type(JavaModel.owner(method))
                + ".prototype."
                + scope.names.selector(method)
                + ".call";
    List<String> passed = ArrayCalls.gather(scope, call).passedWithReceiver(scope.java);
    return awaitIfNeeded(scope, Js.call(function, passed), method, call.use());
  }

  private static String awaitIfNeeded(
      Scope scope, String js, ExecutableElement method, TreePath use) {
    return scope.context.calls.awaits(method) ? scope.await(js, use) : js;
  }

  /** A member that javac gives every enum or record. */
  private static String generated(Scope scope, Call call) {
    ExecutableElement method = call.method();
    TypeElement owner = JavaModel.owner(method);
    Value receiver = call.receiver();
    List<String> passed = call.passed(scope.java);
    if (receiver == null && owner.getKind() == ElementKind.ENUM) {
      String type = scope.context.reached.type(scope, owner, call.use());
      return passed.isEmpty()
          ? scope.context.arrays.created(
              scope, type + ".values()", method.getReturnType(), call.use())
          : Js.call("enumNamed", type, passed.get(0));
    }
    if (receiver == null || owner.getKind() != ElementKind.RECORD) {
      throw scope.refuse(ErrorCode.NOT_IN_BROWSER, call.use(), scope.java.describe(method));
    }
    VariableElement field = Records.accessedField(method);
    return field == null
        ? Js.call(Js.member(receiver.js(), method.getSimpleName().toString()), passed)
        : Expressions.instanceField(scope, receiver.js(), field, call.use());
  }
}
