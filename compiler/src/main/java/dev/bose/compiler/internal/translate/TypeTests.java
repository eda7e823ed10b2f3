package dev.bose.compiler.internal.translate;

import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.library.Binding;
import dev.bose.compiler.internal.source.ErrorCode;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Types at run time: tests and casts. */
final class TypeTests {
  private static final Set<String> COMMON =
      Set.of(
          "java.lang.Number",
          "java.lang.Comparable",
          "java.math.BigDecimal",
          "java.math.BigInteger",
          "java.util.Collection",
          "java.util.List",
          "java.util.Set",
          "java.util.Map");

  private TypeTests() {}

  /** Whether every value of type {@code from} that is not null is a {@code to}. */
  static boolean isCertain(JavaModel java, TypeMirror from, TypeMirror to) {
    return java.bounds(from).stream()
        .anyMatch(bound -> java.types.isSubtype(java.types.erasure(bound), java.types.erasure(to)));
  }

  /** A JavaScript boolean that mentions {@code value} once. */
  static String test(Scope scope, Value value, TypeMirror type, TreePath use) {
    if (isCertain(scope.java, value.type(), type)) {
      return "(" + value.js() + "!=null)";
    }
    if (scope.java.component(type) != null) {
      return "(" + value.js() + " instanceof " + scope.context.arrays.name(scope, type, use) + ")";
    }
    if (type.getKind().isPrimitive()) {
      throw scope.refuse(ErrorCode.UNTRANSLATABLE, use, "A test for the type " + type);
    }
    String test = exactTest(scope, value.js(), scope.java.classOf(type), use);
    if (test == null) {
      String name = scope.java.describe(scope.java.classOf(type));
      throw scope.refuse(ErrorCode.NOT_IN_BROWSER, use, name);
    }
    return test;
  }

  private static @Nullable String exactTest(
      Scope scope, String js, TypeElement type, TreePath use) {
    scope.checkAllowed(type, use);
    if (scope.context.app.has(type)) {
      return type.getKind().isInterface()
          ? "(!!(" + js + ")?." + scope.names.marker(type) + ")"
          : "(" + js + " instanceof " + scope.context.reached.type(scope, type, use) + ")";
    }
    String primitive = primitiveClass(scope.java, type.asType());
    if (primitive != null) {
      return "((" + js + ")?.constructor===" + primitive + ")";
    }
    if (scope.java.describe(type).startsWith("java.util.Abstract")) {
      // The library's ArrayList and HashMap are not built on its skeletons, as the JDK's are.
      return null;
    }
    Binding binding = scope.context.bindings.type(type);
    if (binding == null) {
      return scope.context.functions.isFunction(type)
          ? scope.context.functions.test(js, type)
          : null;
    }
    return binding.kind() == Binding.Kind.CLASS
        ? "(" + js + " instanceof " + binding.jsName() + ")"
        : "(!!" + Js.call(binding.jsName(), js) + ")";
  }

  /**
   * Whether a test for a class can be made without any doubt or error, so that it may be implied.
   */
  static boolean isExact(Context context, TypeElement type) {
    if (context.app.has(type)) {
      TypeElement base = Inheritance.base(context, type);
      return context.java.serverOnlyPart(type) == null
          && (Classes.isRoot(base)
              || (context.java.isSubclass(base, "java.lang.Throwable")
                  && context.bindings.type(base) != null));
    }
    String name = context.java.describe(type);
    return primitiveClass(context.java, type.asType()) != null
        || (context.bindings.type(type) != null
            && name.startsWith("java.")
            && (COMMON.contains(name)
                || type.getModifiers().contains(Modifier.FINAL)
                || context.java.isSubclass(type, "java.lang.Throwable")));
  }

  static @Nullable String primitiveClass(JavaModel java, TypeMirror type) {
    return switch (java.unboxed(type)) {
      case INT -> "Number";
      case LONG -> "BigInt";
      case BOOLEAN -> "Boolean";
      default -> java.isString(type) ? "String" : null;
    };
  }

  static String cast(Scope scope, TreePath path) {
    JavaModel java = scope.java;
    TypeCastTree tree = (TypeCastTree) path.getLeaf();
    Value value = scope.value(JavaModel.child(path, tree.getExpression()));
    TypeMirror to = java.type(path);
    boolean unboxes = to.getKind().isPrimitive();
    if (value.type().getKind().isPrimitive()
        || (unboxes && java.unboxed(value.type()) != TypeKind.NONE)) {
      return Conversions.convert(java, value, to);
    }
    TypeMirror checked = unboxes ? java.types.boxedClass((PrimitiveType) to).asType() : to;
    scope.context.erasure.noteCast(value.type(), to, path);
    String js = value.js();
    for (TypeMirror bound : java.bounds(checked)) {
      if (!isCertain(java, value.type(), bound)) {
        js = castFunction(scope) + js + castArguments(scope, bound, path);
      }
    }
    return Conversions.convert(java, new Value(js, checked), to);
  }

  /** A value, cast to {@code type} if that comes to be {@code needed}. */
  static String checkIf(
      Scope scope, BooleanSupplier needed, String js, TypeMirror type, TreePath use) {
    Choices choices = scope.context.choices;
    return choices.choose(needed, () -> castFunction(scope), "")
        + js
        + choices.choose(needed, () -> castArguments(scope, type, use), "");
  }

  /** The message is worth its bytes only in a program that could read it. */
  private static String castFunction(Scope scope) {
    Choices choices = scope.context.choices;
    return choices.choose(
        choices.ifCaught("ClassCastException"), () -> "checkNamedCast(", "checkCast(");
  }

  private static String castArguments(Scope scope, TypeMirror type, TreePath use) {
    String name = scope.fresh();
    TypeElement target = scope.java.classOf(type);
    String test;
    if (scope.java.component(type) != null) {
      test = Js.call("mayBeArrayOf", name, scope.context.arrays.name(scope, type, use));
    } else if (scope.context.functions.isFunction(target)) {
      test = scope.context.functions.castTest(name, target);
    } else if (!scope.context.app.has(target) && scope.context.bindings.isFunction(target)) {
      test = "typeof " + name + "===\"function\"";
    } else {
      test = test(scope, new Value(name, scope.java.object.asType()), type, use);
    }
    Choices choices = scope.context.choices;
    String label = "," + Js.literal(scope.java.runtimeName(type));
    return ","
        + name
        + "=>"
        + test
        + choices.optional(choices.ifCaught("ClassCastException"), label)
        + ")";
  }
}
