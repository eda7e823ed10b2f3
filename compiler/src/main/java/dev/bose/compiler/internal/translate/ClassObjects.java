package dev.bose.compiler.internal.translate;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.library.Binding;
import dev.bose.compiler.internal.source.ErrorCode;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Class literals and {@code getClass()}. A {@code Class} is the JavaScript class. */
final class ClassObjects {
  private ClassObjects() {}

  static String literal(Scope scope, TypeMirror type, TreePath use) {
    if (type.getKind() == TypeKind.ARRAY) {
      return printable(scope, scope.context.arrays.name(scope, type, use), use);
    }
    if (type.getKind() == TypeKind.DECLARED) {
      TypeElement named = scope.java.classOf(type);
      scope.checkAllowed(named, use);
      if (scope.context.app.has(named)) {
        return printable(scope, scope.context.reached.type(scope, named, use), use);
      }
      String primitive = TypeTests.primitiveClass(scope.java, type);
      if (primitive != null) {
        return printable(scope, primitive, use);
      }
      Binding binding = scope.context.bindings.type(named);
      String name = Js.literal(scope.java.binaryName(named));
      String isInterface = Js.literal(named.getKind().isInterface());
      if (binding != null && binding.kind() == Binding.Kind.FUNCTION) {
        return Js.call("testedClass", binding.jsName(), name, isInterface);
      }
      String js = Classes.libraryClass(scope.context, named);
      if (js != null) {
        // The library's class for an interface or an abstract class does not know that name.
        return isComparedOrPassed(scope, use) ? js : Js.call("namedClass", js, name, isInterface);
      }
    }
    throw scope.refuse(ErrorCode.NOT_IN_BROWSER, use, type + ".class");
  }

  /** A call of a library method that gives a class. */
  static String invoke(Scope scope, Call call) {
    Value receiver = call.receiver();
    // An array's class is Object here too. `equals` compares classes, and no array is of its own.
    if (receiver != null
        && scope.java.classOf(receiver.type()).equals(scope.java.object)
        && (scope.java.component(receiver.type()) != null || !isInEquals(call.use()))) {
      scope.context.arrays.observe();
    }
    return printable(scope, LibraryCalls.invoke(scope, call), call.use());
  }

  private static boolean isInEquals(TreePath use) {
    for (Tree tree : use) {
      if (tree instanceof MethodTree method) {
        return method.getName().contentEquals("equals");
      }
    }
    return false;
  }

  /** A class that goes anywhere may be turned into text as any object is. */
  private static String printable(Scope scope, String js, TreePath use) {
    boolean usedAtOnce =
        !(use.getLeaf() instanceof MemberReferenceTree)
            && (use.getParentPath().getLeaf() instanceof MemberSelectTree
                || isComparedOrPassed(scope, use));
    return usedAtOnce ? js : Js.call("printableClass", js);
  }

  /** Whether the class is only compared, or given to a library method that asks for a Class. */
  private static boolean isComparedOrPassed(Scope scope, TreePath use) {
    TreePath parent = use.getParentPath();
    Tree.Kind kind = parent.getLeaf().getKind();
    if (kind == Tree.Kind.METHOD_INVOCATION || kind == Tree.Kind.NEW_CLASS) {
      TypeMirror parameter = Targets.of(scope, use, false);
      return !scope.context.app.has(JavaModel.owner(scope.java.element(parent)))
          && parameter != null
          && scope.java.is(parameter, "java.lang.Class");
    }
    return kind == Tree.Kind.EQUAL_TO || kind == Tree.Kind.NOT_EQUAL_TO;
  }
}
