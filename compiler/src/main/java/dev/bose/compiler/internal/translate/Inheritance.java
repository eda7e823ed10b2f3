package dev.bose.compiler.internal.translate;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.ErrorCode;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Which library types a class may extend, given that the library is not the JDK's own code. */
final class Inheritance {
  /** The library treats values of these as its own classes, or as strings and numbers. */
  private static final List<String> CLOSED =
      List.of(
          "java.util.Collection",
          "java.util.Map",
          "java.lang.CharSequence",
          "java.lang.Number",
          "java.time.temporal.TemporalAccessor",
          "java.time.temporal.TemporalAmount",
          "java.time.temporal.TemporalField",
          "java.time.temporal.TemporalUnit",
          "java.util.Formattable",
          "java.util.Spliterator",
          "java.util.random.RandomGenerator",
          "java.util.stream.Collector");

  private Inheritance() {}

  /** The nearest superclass that has no source. */
  static TypeElement base(Context context, TypeElement type) {
    TypeElement parent = JavaModel.superclass(type);
    if (parent == null) {
      return context.java.object;
    }
    return context.app.has(parent) ? base(context, parent) : parent;
  }

  /** Whether instances of {@code type} have a library interface's default method. */
  static boolean provides(Context context, TypeElement type, ExecutableElement method) {
    return context.java.isSubclass(base(context, type), JavaModel.owner(method));
  }

  static void check(Scope scope, TypeElement type) {
    Context context = scope.context;
    JavaModel java = scope.java;
    TreePath path = context.app.path(type);
    TypeElement base = base(context, type);
    scope.checkAllowed(type, path);
    if (Classes.libraryClass(context, base) == null) {
      throw scope.refuse(
          ErrorCode.UNTRANSLATABLE, path, "A subclass of `" + java.describe(base) + "`");
    }
    for (String closed : CLOSED) {
      if (java.isSubclass(type, closed) && !java.isSubclass(base, closed)) {
        throw scope.refuse(ErrorCode.UNTRANSLATABLE, path, "An implementation of `" + closed + "`");
      }
    }
    if (functionalMethods(context, type).stream()
            .map(m -> java.implementation(m, type))
            .distinct()
            .count()
        > 1) {
      throw scope.refuse(
          ErrorCode.UNTRANSLATABLE,
          path,
          "A class with two of the library's functional interfaces");
    }
    for (ExecutableElement method : JavaModel.methods(type)) {
      for (ExecutableElement other : java.overridden(method)) {
        if (!canOverride(context, other, base)) {
          throw scope.refuse(
              ErrorCode.UNTRANSLATABLE,
              context.app.path(method),
              "An override of `" + java.describe(other) + "`");
        }
      }
    }
  }

  /** The methods of the library's functional interfaces that {@code type} has. */
  static List<ExecutableElement> functionalMethods(Context context, TypeElement type) {
    return context.java.supertypes(type).stream()
        .filter(parent -> !context.app.has(parent) && parent.getKind().isInterface())
        .flatMap(parent -> JavaModel.methods(parent).stream())
        .filter(context.bindings::isFunctionCall)
        .toList();
  }

  private static boolean canOverride(Context context, ExecutableElement method, TypeElement base) {
    JavaModel java = context.java;
    TypeElement owner = JavaModel.owner(method);
    if (context.app.has(owner) || JavaModel.OBJECT_METHODS.contains(java.signature(method))) {
      return true;
    }
    boolean named = context.names.libraryName(method) != null;
    if (java.isSubclass(base, owner)
        && !Classes.isRoot(base)
        && !java.isSubclass(base, "java.lang.Throwable")) {
      // Which of a collection's methods call each other differs, except for the documented hooks.
      return owner.equals(java.object) || context.bindings.isHook(base, method);
    }
    return named
        || Overrides.isOpen(context, method)
        || context.bindings.call(method, owner) == null;
  }
}
