package dev.bose.compiler.internal.translate;

import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * The interfaces of functions. A lambda of one of the JDK's is a bare function, and is told what it
 * implements only in a program that asks.
 */
final class FunctionTypes {
  private final Context context;
  private final JavaModel java;
  private final Set<TypeElement> tested = new HashSet<>();
  private boolean cast;

  FunctionTypes(Context context) {
    this.context = context;
    this.java = context.java;
  }

  boolean isFunction(TypeElement type) {
    return !context.app.has(type)
        && context.bindings.isFunction(type)
        && type.getQualifiedName().toString().startsWith("java.");
  }

  String test(String js, TypeElement type) {
    tested.add(type);
    return Js.call("isFunctionOf", js, Js.literal(java.binaryName(type)));
  }

  /** As {@link #test}, but a function that was told nothing passes. */
  String castTest(String name, TypeElement type) {
    cast = true;
    return context.choices.choose(
        context.choices.ifCaught("ClassCastException"),
        () -> Js.call("mayBeFunctionOf", name, Js.literal(java.binaryName(type))),
        "typeof " + name + "===\"function\"");
  }

  /** An expression, told its interfaces if it makes a function. */
  String made(TreePath path, String js) {
    TypeElement type = java.classOf(madeType(path));
    if (!isFunction(type)) {
      return js;
    }
    BooleanSupplier caught = context.choices.ifCaught("ClassCastException");
    return context.choices.wrap(
        () ->
            (cast && caught.getAsBoolean())
                || tested.stream().anyMatch(other -> java.isSubclass(type, other)),
        "typedFunction",
        js,
        () -> names(type));
  }

  private TypeMirror madeType(TreePath path) {
    return switch (path.getLeaf().getKind()) {
      case LAMBDA_EXPRESSION, MEMBER_REFERENCE -> java.type(path);
      case METHOD_INVOCATION ->
          java.element(path) instanceof ExecutableElement method
                  && !context.app.has(JavaModel.owner(method))
              ? method.getReturnType()
              : java.object.asType();
      default -> java.object.asType();
    };
  }

  /** The names of the JDK's functional interfaces that {@code type} has, as a JavaScript array. */
  String names(TypeElement type) {
    return java.supertypes(type).stream()
        .filter(this::isFunction)
        .map(parent -> Js.literal(java.binaryName(parent)))
        .collect(Collectors.joining(",", "[", "]"));
  }
}
