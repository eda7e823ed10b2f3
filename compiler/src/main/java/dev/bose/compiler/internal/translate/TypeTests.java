package dev.bose.compiler.internal.translate;

import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.library.Binding;
import dev.bose.compiler.internal.source.ErrorCode;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Types at run time: tests, casts and class literals. */
final class TypeTests {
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
    if (scope.java.component(type) != null || type.getKind().isPrimitive()) {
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
    Binding binding = scope.context.bindings.type(type);
    if (binding == null) {
      return null;
    }
    return binding.kind() == Binding.Kind.CLASS
        ? "(" + js + " instanceof " + binding.jsName() + ")"
        : "(!!" + Js.call(binding.jsName(), js) + ")";
  }

  private static @Nullable String primitiveClass(JavaModel java, TypeMirror type) {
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
    String js = value.js();
    for (TypeMirror bound : java.bounds(checked)) {
      if (!isCertain(java, value.type(), bound)) {
        js = check(scope, js, bound, path);
      }
    }
    return Conversions.convert(java, new Value(js, checked), to);
  }

  private static String check(Scope scope, String js, TypeMirror type, TreePath use) {
    String name = scope.fresh();
    TypeElement target = scope.java.classOf(type);
    String test;
    if (scope.java.component(type) != null) {
      test = Js.call("Array.isArray", name);
    } else if (!scope.context.app.has(target) && scope.context.bindings.isFunction(target)) {
      test = "typeof " + name + "===\"function\"";
    } else {
      test = test(scope, new Value(name, scope.java.object.asType()), type, use);
    }
    return Js.call("checkCast", js, name + "=>" + test);
  }

  /** A {@code Class} is the JavaScript class. */
  static String classLiteral(Scope scope, TypeMirror type, TreePath use) {
    if (type.getKind() == TypeKind.DECLARED) {
      TypeElement named = scope.java.classOf(type);
      scope.checkAllowed(named, use);
      if (scope.context.app.has(named)) {
        return scope.context.reached.type(scope, named, use);
      }
      String primitive = primitiveClass(scope.java, type);
      if (primitive != null) {
        return primitive;
      }
      Binding binding = scope.context.bindings.type(named);
      if (binding != null && binding.kind() == Binding.Kind.CLASS) {
        return binding.jsName();
      }
    }
    throw scope.refuse(ErrorCode.NOT_IN_BROWSER, use, type + ".class");
  }
}
