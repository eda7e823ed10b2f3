package dev.bose.compiler.internal.translate;

import com.sun.source.tree.MethodInvocationTree;
import dev.bose.compiler.internal.source.ErrorCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What calls do to the classes of arrays, of which the library's functions know nothing. */
final class ArrayCalls {
  private static final Set<String> FILLERS = Set.of("fill", "setAll", "asList");

  private ArrayCalls() {}

  /** The call of an application's method, with its variable arguments in an array of their type. */
  static Call gather(Scope scope, Call call) {
    JavaModel java = scope.java;
    ExecutableElement method = call.method();
    if (!call.gathers(java)) {
      return call;
    }
    int last = method.getParameters().size() - 1;
    TypeMirror declared = method.getParameters().get(last).asType();
    TypeMirror type = Targets.parameterTypes(java, call.use(), method, true).get(last);
    String js = call.passed(java).get(last);
    if (JavaModel.isVariable(type)) {
      scope.context.erasure.noteUnchecked(call.use());
    }
    // Only a written method call shows what was inferred for a type variable.
    if (!JavaModel.isVariable(declared) || call.use().getLeaf() instanceof MethodInvocationTree) {
      js = scope.context.arrays.created(scope, js, type, call.use());
    }
    List<Value> arguments = new ArrayList<>(call.arguments().subList(0, last));
    arguments.add(new Value(js, declared));
    return call.with(arguments);
  }

  /** A call of one of the library's methods. */
  static String invoke(Scope scope, Call call) {
    JavaModel java = scope.java;
    ArrayClasses arrays = scope.context.arrays;
    ExecutableElement method = call.method();
    Value receiver = call.receiver();
    String name = method.getSimpleName().toString();
    if (receiver != null && java.component(receiver.type()) != null && name.equals("clone")) {
      return scope.context.choices.optional(arrays::areNeeded, "cloneArray(")
          + receiver.js()
          + scope.context.choices.choose(arrays::areNeeded, () -> ")", ".slice()");
    }
    if (java.describe(method).equals("java.util.Arrays.deepToString(Object[])")
        && java.classOf(java.innermost(call.arguments().get(0).type())).equals(java.object)
        && !java.innermost(call.arguments().get(0).type()).getKind().isPrimitive()) {
      arrays.observe();
      return Js.call("mixedArrayToString", call.passed(java));
    }
    TypeMirror declared = method.getReturnType();
    if (declared.getKind() != TypeKind.ARRAY) {
      return LibraryCalls.invoke(scope, guardStores(scope, call));
    }
    if (!JavaModel.isVariable(declared)) {
      return arrays.created(scope, LibraryCalls.invoke(scope, call), declared, call.use());
    }
    String js = genericArray(scope, call);
    TypeMirror element = java.component(call.result());
    if (name.equals("toArray")
        && element != null
        && receiver != null
        && receiver.type() instanceof DeclaredType source
        && source.getTypeArguments().size() == 1
        && isDoubtful(
            scope, source.getTypeArguments().get(0), toArrayElement(java, call, element))) {
      return scope.context.choices.optional(arrays::areNeeded, "checkElements(")
          + js
          + scope.context.choices.optional(arrays::areNeeded, ")");
    }
    return js;
  }

  private static TypeMirror toArrayElement(JavaModel java, Call call, TypeMirror inferred) {
    return Objects.requireNonNullElse(java.component(call.arguments().get(0).type()), inferred);
  }

  /** A result of type {@code T[]}, which has the class of the argument if that is an array. */
  private static String genericArray(Scope scope, Call call) {
    ArrayClasses arrays = scope.context.arrays;
    Choices choices = scope.context.choices;
    if (call.arguments().isEmpty()
        || scope.java.component(call.arguments().get(0).type()) == null) {
      String js = LibraryCalls.invoke(scope, call);
      return scope.java.component(call.result()) == null || JavaModel.isVariable(call.result())
          ? js
          : arrays.created(scope, js, call.result(), call.use());
    }
    String model = scope.temporary();
    String kept = choices.optional(arrays::areNeeded, model + "=") + call.arguments().get(0).js();
    String js = LibraryCalls.invoke(scope, call.with(0, "(" + kept + ")"));
    return choices.wrap(arrays::areNeeded, "typedLike", js, () -> model);
  }

  /** Hands the library a view that checks each store, if the call may put a wrong element in. */
  private static Call guardStores(Scope scope, Call call) {
    JavaModel java = scope.java;
    String owner = java.describe(JavaModel.owner(call.method()));
    String name = call.method().getSimpleName().toString();
    List<Value> arguments = call.arguments();
    boolean copies = owner.equals("java.lang.System") && name.equals("arraycopy");
    if (!copies
        && !(owner.equals("java.util.Arrays") && FILLERS.contains(name) && !call.gathers(java))) {
      return call;
    }
    int index = copies ? 2 : 0;
    TypeMirror element = elementOf(java, arguments.get(index).type());
    TypeMirror value =
        copies
            ? elementOf(java, arguments.get(0).type())
            : name.equals("fill")
                ? arguments.get(arguments.size() - 1).type()
                : elementOf(
                    java, Targets.parameterTypes(java, call.use(), call.method(), true).get(0));
    if (copies
        && (element.getKind().isPrimitive() || value.getKind().isPrimitive())
        && java.component(arguments.get(0).type()) != null
        && java.component(arguments.get(2).type()) != null
        && element.getKind() != value.getKind()) {
      throw scope.refuse(
          ErrorCode.UNTRANSLATABLE, call.use(), "A copy between arrays of unrelated types");
    }
    if (element.getKind().isPrimitive()
        || (copies && java.component(arguments.get(2).type()) == null)
        || !isDoubtful(scope, value, element)) {
      return call;
    }
    Choices choices = scope.context.choices;
    BooleanSupplier needed = scope.context.arrays::areNeeded;
    return call.with(
        index,
        choices.optional(needed, "guardedArray(")
            + arguments.get(index).js()
            + choices.optional(needed, ")"));
  }

  private static TypeMirror elementOf(JavaModel java, TypeMirror array) {
    return Objects.requireNonNullElse(java.component(array), java.object.asType());
  }

  /** Notes that a {@code value} goes into an array of {@code element}; says whether it may fail. */
  private static boolean isDoubtful(Scope scope, TypeMirror value, TypeMirror element) {
    JavaModel java = scope.java;
    TypeMirror boxed =
        value instanceof PrimitiveType primitive
            ? java.types.boxedClass(primitive).asType()
            : value;
    if (!TypeTests.isCertain(java, boxed, element)) {
      scope.context.arrays.observe();
      return true;
    }
    return scope.context.arrays.noteStore(element);
  }
}
