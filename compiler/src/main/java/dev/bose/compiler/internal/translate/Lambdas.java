package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.ErrorCode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Lambdas and method references. Those of the library's functional interfaces are plain functions;
 * the others are wrapped in a class, which has the interface's default methods.
 */
final class Lambdas {
  private Lambdas() {}

  static String lambda(Scope scope, TreePath path) {
    LambdaExpressionTree tree = (LambdaExpressionTree) path.getLeaf();
    List<Value> parameters = new ArrayList<>();
    for (VariableTree parameter : tree.getParameters()) {
      VariableElement variable = (VariableElement) scope.java.element(child(path, parameter));
      parameters.add(new Value(scope.declare(variable), variable.asType()));
    }
    return wrap(
        scope,
        function(scope, path, parameters, () -> body(scope, child(path, tree.getBody()))),
        path);
  }

  private static String function(
      Scope scope, TreePath path, List<Value> parameters, Supplier<String> statements) {
    JavaModel java = scope.java;
    ExecutableElement implemented = java.functionalMethod(java.classOf(target(java, path)));
    String checks = scope.context.erasure.parameters(scope, parameters, implemented, path);
    Scope.Body body =
        scope.body(
            descriptor(scope, path).getReturnType(),
            cannotWait(scope, path),
            () -> checks + statements.get());
    return "("
        + body.arrow(parameters.stream().map(Value::js).collect(Collectors.joining(",")))
        + ")";
  }

  static String body(Scope scope, TreePath body) {
    if (body.getLeaf() instanceof BlockTree block) {
      return Statements.all(scope, body, block.getStatements());
    }
    return scope.mark(body) + finish(scope, scope.value(body));
  }

  private static String finish(Scope scope, Value value) {
    boolean discarded =
        scope.result().getKind() == TypeKind.VOID || value.type().getKind() == TypeKind.VOID;
    return discarded
        ? value.js() + ";"
        : "return " + Conversions.convert(scope.java, value, scope.result()) + ";";
  }

  /** Only a function whose result nobody needs is ever awaited. */
  private static @Nullable String cannotWait(Scope scope, TreePath path) {
    if (scope.isLifted(path.getLeaf()) || scope.context.callbacks.mayWait(path)) {
      return null;
    }
    return WaitingLoops.isBody(scope.java, path) ? scope.cannotWait() : "a lambda";
  }

  static String reference(Scope scope, TreePath path) {
    JavaModel java = scope.java;
    MemberReferenceTree tree = (MemberReferenceTree) path.getLeaf();
    TreePath qualifier = child(path, tree.getQualifierExpression());
    ExecutableType descriptor = descriptor(scope, path);
    List<Value> parameters = new ArrayList<>();
    descriptor.getParameterTypes().forEach(type -> parameters.add(new Value(scope.fresh(), type)));

    Value evaluated = isType(java, qualifier) ? null : scope.value(qualifier);
    Value bound = evaluated == null ? null : new Value(scope.fresh(), evaluated.type(), qualifier);
    String function =
        function(
            scope,
            path,
            parameters,
            () -> finish(scope, referencedCall(scope, path, bound, parameters)));
    if (evaluated != null && bound != null) {
      // The receiver is evaluated, and found to be null, when the reference is made.
      function = "(" + bound.js() + "=>" + function + ")(nonNull(" + evaluated.js() + "))";
    }
    return wrap(scope, function, path);
  }

  private static Value referencedCall(
      Scope scope, TreePath path, @Nullable Value bound, List<Value> parameters) {
    JavaModel java = scope.java;
    MemberReferenceTree tree = (MemberReferenceTree) path.getLeaf();
    TreePath qualifier = child(path, tree.getQualifierExpression());
    TypeMirror named = java.type(qualifier);
    TypeMirror component = java.component(named);
    if (component != null && tree.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
      String length = Conversions.convert(java, parameters.get(0), java.primitive(TypeKind.INT));
      String array = Js.call("allocateArray", Js.zero(component), length);
      return new Value(scope.context.arrays.created(scope, array, named, path), named);
    }
    ExecutableElement method = (ExecutableElement) java.element(path);
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      Call call = new Call(method, null, parameters, scope.result(), path);
      return new Value(Creations.create(scope, call, null), named);
    }
    Value receiver = bound;
    List<Value> arguments = parameters;
    if (bound == null && !JavaModel.isStatic(method)) {
      Value first = parameters.get(0);
      receiver =
          first.type().getKind().isPrimitive()
              ? new Value(Conversions.convert(java, first, named), named)
              : first;
      arguments = parameters.subList(1, parameters.size());
    }
    Call call = new Call(method, receiver, arguments, scope.result(), path);
    String js =
        Calls.isSuper(qualifier) ? Calls.invokeSuper(scope, call) : Calls.invoke(scope, call);
    return new Value(js, resultType(java, call));
  }

  /** What a generic method returns must be known to unbox it: {@code Supplier<Integer>::get}. */
  private static TypeMirror resultType(JavaModel java, Call call) {
    TypeMirror declared = call.method().getReturnType();
    Value receiver = call.receiver();
    if (receiver != null
        && java.bounds(receiver.type()).get(0) instanceof DeclaredType type
        && java.isSubclass(java.classOf(type), JavaModel.owner(call.method()))) {
      declared = ((ExecutableType) java.types.asMemberOf(type, call.method())).getReturnType();
    }
    List<? extends VariableElement> parameters = call.method().getParameters();
    for (int i = 0; i < Math.min(parameters.size(), call.arguments().size()); i++) {
      TypeMirror argument = call.arguments().get(i).type();
      if (parameters.get(i).asType() instanceof DeclaredType generic
          && java.bounds(argument).get(0) instanceof DeclaredType given) {
        // As in `<T> T first(List<T> all)`.
        int at = generic.getTypeArguments().indexOf(declared);
        if (at >= 0 && java.isSubclass(java.classOf(given), java.classOf(generic))) {
          return java.types.asMemberOf(given, java.classOf(generic).getTypeParameters().get(at));
        }
      }
      TypeKind kind = java.unboxed(argument);
      if (declared.getKind() == TypeKind.TYPEVAR
          && kind != TypeKind.NONE
          && java.types.isSameType(parameters.get(i).asType(), declared)) {
        return java.types.boxedClass(java.types.getPrimitiveType(kind)).asType();
      }
    }
    return declared;
  }

  static boolean isType(JavaModel java, TreePath qualifier) {
    Tree.Kind kind = qualifier.getLeaf().getKind();
    if (kind == Tree.Kind.IDENTIFIER || kind == Tree.Kind.MEMBER_SELECT) {
      Element element = java.element(qualifier);
      return element instanceof TypeElement || element instanceof TypeParameterElement;
    }
    return kind == Tree.Kind.ARRAY_TYPE
        || kind == Tree.Kind.PARAMETERIZED_TYPE
        || kind == Tree.Kind.ANNOTATED_TYPE;
  }

  private static DeclaredType target(JavaModel java, TreePath function) {
    return (DeclaredType)
        java.bounds(java.type(function)).stream()
            .filter(bound -> java.elements.isFunctionalInterface(java.classOf(bound)))
            .findFirst()
            .orElseThrow();
  }

  /** The parameter and result types of a lambda or a method reference. */
  static ExecutableType descriptor(Scope scope, TreePath function) {
    JavaModel java = scope.java;
    DeclaredType target = target(java, function);
    return (ExecutableType)
        java.types.asMemberOf(target, java.functionalMethod(java.classOf(target)));
  }

  private static String wrap(Scope scope, String function, TreePath path) {
    TypeElement type = scope.java.classOf(target(scope.java, path));
    for (TypeMirror bound : scope.java.bounds(scope.java.type(path))) {
      TypeElement other = scope.java.classOf(bound);
      if (scope.context.app.has(other) && !scope.java.isSubclass(type, other)) {
        throw scope.refuse(
            ErrorCode.UNTRANSLATABLE,
            path,
            "A lambda that is also a `" + scope.java.describe(other) + "`");
      }
    }
    if (!scope.context.app.has(type) && scope.context.bindings.isFunction(type)) {
      return function;
    }
    scope.context.reached.instantiate(type, scope.reach(type, path));
    return Js.call("new " + scope.names.lambdaClass(type), function);
  }
}
