package dev.bose.compiler.internal.translate;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.library.Binding;
import dev.bose.compiler.internal.library.Literal;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.internal.pattern.RefusedPatternException;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Calls of code that the application has no source for, which the library's table must have. */
final class LibraryCalls {
  private LibraryCalls() {}

  /** Refuses a missing static method or constructor before anything in its arguments is. */
  static void checkStatic(Scope scope, ExecutableElement method, TreePath use) {
    TypeElement owner = JavaModel.owner(method);
    if (!scope.context.app.has(owner) && scope.context.bindings.member(method) == null) {
      throw missing(scope, method, use);
    }
  }

  static String invoke(Scope scope, Call call) {
    JavaModel java = scope.java;
    ExecutableElement method = call.method();
    Value receiver = call.receiver();
    TypeElement type = receiver == null ? JavaModel.owner(method) : java.classOf(receiver.type());
    Binding binding = scope.context.bindings.call(method, type);
    if (receiver == null) {
      if (binding == null) {
        throw missing(scope, method, call.use());
      }
      return bound(scope, call, binding);
    }

    if (java.signature(method).equals("clone()") && JavaModel.owner(method).equals(java.object)) {
      return cloneOf(scope, receiver);
    }
    if (binding != null) {
      if (binding.kind() == Binding.Kind.METHOD) {
        scope.context.reached.libraryCall(scope, method, type, call.use());
      }
      return bound(scope, call, binding);
    }
    if (scope.context.bindings.isFunctionCall(method)) {
      // In parentheses after a comma, a function in a field is not called as a method.
      return Js.call("(0," + receiver.js() + ")", call.passed(java));
    }
    String name = scope.names.libraryName(method);
    if (name != null && JavaModel.isAbstract(method) && java.signature(method).equals("close()")) {
      return Js.call(Js.member(receiver.js(), name));
    }
    throw missing(scope, method, call.use());
  }

  static String invokeSuper(Scope scope, Call call, ExecutableElement method) {
    TypeElement parent = scope.java.classOf(Objects.requireNonNull(call.receiver()).type());
    while (scope.context.app.has(parent) && !parent.getKind().isInterface()) {
      parent = Objects.requireNonNull(JavaModel.superclass(parent));
    }
    String name = scope.names.libraryName(method);
    String base = Classes.libraryClass(scope.context, parent);
    if (name == null || base == null) {
      return invoke(scope, call);
    }
    ObjectMethods.noteCall(scope, call);
    return Js.call(base + ".prototype." + name + ".call", call.passedWithReceiver(scope.java));
  }

  private static String cloneOf(Scope scope, Value receiver) {
    TypeElement type = scope.java.classOf(receiver.type());
    if (receiver.source() != null && Calls.isSuper(receiver.source())) {
      type = scope.context.environments.self(receiver.source());
    }
    return Js.call(
        scope.java.isSubclass(type, "java.lang.Cloneable") ? "cloneObject" : "cloneIfAllowed",
        receiver.js());
  }

  static String bound(Scope scope, Call call, Binding binding) {
    List<String> passed = call.passed(scope.java);
    applyChecks(scope, call, binding, passed);
    if (binding.jsName().equals("arraysDeepToString")) {
      passed.add(elementPrinter(scope, call));
    }
    Value receiver = call.receiver();
    String js;
    if (receiver != null && binding.kind() == Binding.Kind.METHOD) {
      js = Js.call(Js.member(receiver.js(), binding.jsName()), passed);
    } else {
      if (receiver != null) {
        passed.add(0, receiver.js());
      }
      boolean creates =
          binding.kind() == Binding.Kind.CLASS
              && call.method().getKind() == ElementKind.CONSTRUCTOR;
      js =
          Js.call(
              (creates ? "new " : "") + Overrides.function(scope, call, binding.jsName()), passed);
    }
    return binding.awaits() ? scope.await(js, call.use()) : js;
  }

  /** An array does not know whether its numbers are ints, chars or doubles, but its type does. */
  private static String elementPrinter(Scope scope, Call call) {
    return switch (scope.java.innermost(call.arguments().get(0).type()).getKind()) {
      case CHAR -> "stringOfChar";
      case DOUBLE -> "doubleToString";
      case FLOAT -> "floatToString";
      default -> "stringOf";
    };
  }

  private static void applyChecks(Scope scope, Call call, Binding binding, List<String> passed) {
    for (Literal literal : binding.literals()) {
      int index = literal.argument();
      Value value = index < 0 ? call.receiver() : call.arguments().get(index);
      TreePath argument = Objects.requireNonNull(value).source();
      Object flags =
          index + 1 < call.arguments().size()
              ? Constants.of(scope.java, call.arguments().get(index + 1).source())
              : Integer.valueOf(0);
      try {
        literal.apply(scope.context.texts, argument, flags, passed);
      } catch (RefusedPatternException e) {
        throw scope.refuse(
            ErrorCode.REFUSED_ARGUMENT,
            Objects.requireNonNullElse(argument, call.use()),
            "`" + scope.java.describe(call.method()) + "` in the browser: " + e.getMessage());
      }
    }
  }

  static Problem missing(Scope scope, ExecutableElement method, TreePath use) {
    return scope.refuse(ErrorCode.NOT_IN_BROWSER, use, scope.java.describe(method));
  }
}
