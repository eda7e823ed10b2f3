package dev.bose.compiler.internal.translate;

import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Library methods that are functions in the browser, and that an application's class may override
 * because the library has no need to call them itself.
 */
final class Overrides {
  private static final Set<String> OPEN =
      Set.of("java.lang.Iterable", "java.lang.Number", "java.util.Iterator");

  private Overrides() {}

  static boolean isOpen(Context context, ExecutableElement method) {
    TypeElement owner = JavaModel.owner(method);
    return (OPEN.contains(context.java.describe(owner)) || context.functions.isFunction(owner))
        && !method.getSimpleName().contentEquals("spliterator")
        && !JavaModel.OBJECT_METHODS.contains(context.java.signature(method));
  }

  /** What a call runs: the library's {@code function}, unless the receiver has its own method. */
  static String function(Scope scope, Call call, String function) {
    Context context = scope.context;
    Value receiver = call.receiver();
    ExecutableElement method = call.method();
    if (receiver == null
        || (receiver.source() != null && Calls.isSuper(receiver.source()))
        || !isOpen(context, method)) {
      return function;
    }
    TypeElement type = scope.java.classOf(receiver.type());
    List<TypeElement> overriders =
        context.app.targets(method).stream().map(JavaModel::owner).toList();
    return overriders.isEmpty()
        ? function
        : context.choices.choose(
            () -> overriders.stream().anyMatch(owner -> context.reached.hasInstances(owner, type)),
            () -> {
              context.reached.call(scope, method, type, call.use());
              return "((r$$,...a$$)=>r$$.%1$s?r$$.%1$s(...a$$):%2$s(r$$,...a$$))"
                  .formatted(scope.names.selector(method), function);
            },
            function);
  }
}
