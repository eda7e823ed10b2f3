package dev.bose.compiler.internal.translate;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * The JDK's {@code forEach} and {@code ifPresent}, whose function may wait as a loop's body does.
 * They give no result, so nothing else in the library has to wait with them.
 */
final class WaitingLoops {
  private static final Set<String> NAMES =
      Set.of("forEach", "forEachOrdered", "ifPresent", "ifPresentOrElse");

  private WaitingLoops() {}

  /** Whether a lambda or a method reference is written as the argument of such a method. */
  static boolean isBody(JavaModel java, TreePath function) {
    TreePath call = function.getParentPath();
    Tree.Kind kind = function.getLeaf().getKind();
    return (kind == Tree.Kind.LAMBDA_EXPRESSION || kind == Tree.Kind.MEMBER_REFERENCE)
        && call.getLeaf() instanceof MethodInvocationTree
        && java.trees.getElement(call) instanceof ExecutableElement method
        && NAMES.contains(method.getSimpleName().toString())
        && java.describe(method).startsWith("java.");
  }

  static boolean waits(Scope scope, Call call) {
    return call.arguments().stream()
        .map(Value::source)
        .anyMatch(
            source ->
                source != null && isBody(scope.java, source) && scope.context.calls.awaits(source));
  }

  static String invoke(Scope scope, Call call) {
    JavaModel java = scope.java;
    TypeElement owner = JavaModel.owner(call.method());
    String js;
    if (call.method().getSimpleName().toString().startsWith("ifPresent")) {
      // The library's function hands back the promise.
      js = LibraryCalls.invoke(scope, call);
    } else {
      String kind =
          java.isSubclass(owner, "java.util.Map")
              ? "Entry"
              : java.isSubclass(owner, "java.lang.Iterable") ? "Item" : "Streamed";
      js = Js.call("awaitEach" + kind, call.passedWithReceiver(java));
    }
    return scope.await(js, call.use());
  }
}
