package dev.bose.compiler.internal.translate;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * Decides what to translate. An instance method is translated once it is both called and the
 * implementation for a class that has instances, so a class may well have methods for the server.
 */
final class Reachability {
  /** A call of {@code method} on any instance of {@code receiver}. */
  private record Virtual(ExecutableElement method, TypeElement receiver) {}

  private final Context context;
  private final JavaModel java;
  private final Deque<Runnable> work = new ArrayDeque<>();
  private final Set<Object> seen = new HashSet<>();
  private final Map<Virtual, Reach> calls = new LinkedHashMap<>();
  private final Map<ExecutableElement, Members.Member> functions = new LinkedHashMap<>();
  private final Map<TypeElement, Classes> classes = new LinkedHashMap<>();
  private final Map<TypeElement, Classes> instantiated = new LinkedHashMap<>();

  Reachability(Context context) {
    this.context = context;
    this.java = context.java;
  }

  /** The name of a class, which is declared from now on. */
  String type(Scope scope, TypeElement type, TreePath use) {
    declare(type, scope.reach(type, use));
    return context.names.type(type);
  }

  private Classes declare(TypeElement type, Reach reach) {
    Classes declared = classes.get(type);
    if (declared == null) {
      TypeElement parent = JavaModel.superclass(type);
      if (parent != null && context.app.has(parent)) {
        declare(parent, reach);
      }
      declared = new Classes(context, type, false);
      classes.put(type, declared);
      if (type.getKind() == ElementKind.ENUM) {
        context.statics.initialise(type, reach);
      }
      later(reach, scope -> Inheritance.check(scope, type));
    }
    return declared;
  }

  /** Notes that a class has instances; for an interface, that it has lambdas. */
  void instantiate(TypeElement type, Reach reach) {
    if (instantiated.containsKey(type)) {
      return;
    }
    boolean lambda = type.getKind().isInterface();
    Classes target = lambda ? new Classes(context, type, true) : declare(type, reach);
    instantiated.put(type, target);
    if (!lambda) {
      context.statics.initialise(type, reach);
    }
    for (TypeElement parent : java.supertypes(type)) {
      if (!context.app.has(parent) && !parent.equals(java.object)) {
        // The library may call any of its own methods.
        JavaModel.methods(parent).stream()
            .filter(method -> !JavaModel.isStatic(method) && !JavaModel.isPrivate(method))
            .filter(method -> !JavaModel.OBJECT_METHODS.contains(java.signature(method)))
            .filter(method -> context.names.libraryName(method) != null)
            .forEach(method -> dispatch(method, type, target, reach));
      }
    }
    new LinkedHashMap<>(calls).forEach((call, from) -> connect(call, type, target, from));
  }

  /** Whether browser code has instances of some class that is both of these. */
  boolean hasInstances(TypeElement first, TypeElement second) {
    return instantiated.keySet().stream()
        .anyMatch(type -> java.isSubclass(type, first) && java.isSubclass(type, second));
  }

  /** Notes a virtual call on a receiver of the static type {@code receiver}. */
  void call(Scope scope, ExecutableElement method, TypeElement receiver, TreePath use) {
    Virtual call = new Virtual(method, receiver);
    if (!calls.containsKey(call)) {
      Reach reach = scope.reach(method, use);
      calls.put(call, reach);
      instantiated.forEach((type, target) -> connect(call, type, target, reach));
    }
  }

  /** Notes a call that the library's own classes answer with a method, which others may lack. */
  void libraryCall(Scope scope, ExecutableElement method, TypeElement receiver, TreePath use) {
    if (method.isDefault()) {
      call(scope, method, receiver, use);
    }
  }

  private void connect(Virtual call, TypeElement type, Classes target, Reach reach) {
    if (!java.isSubclass(type, call.receiver())) {
      return;
    }
    ExecutableElement found = dispatch(call.method(), type, target, reach);
    if (found.isDefault()
        && !context.app.has(found)
        && !Inheritance.provides(context, type, found)
        && !Overrides.isOpen(context, found)) {
      String name = java.describe(found) + "` on `" + java.describe(type);
      context.problems.add(
          new Problem(ErrorCode.NOT_IN_BROWSER, reach.site(), name, reach.chain()));
    }
  }

  private ExecutableElement dispatch(
      ExecutableElement method, TypeElement type, Classes target, Reach reach) {
    ExecutableElement found =
        JavaModel.isPrivate(method) ? method : java.implementation(method, type);
    String selector = context.names.selector(method);
    if (JavaModel.isAbstract(found) && type.getKind().isInterface()) {
      target.forward(selector, "this.body$(");
    } else if (context.app.has(JavaModel.owner(found))) {
      if (!context.app.has(JavaModel.owner(method))
          && !java.overridden(found).contains(method)
          && context.calls.awaits(found)) {
        String place = "`" + java.describe(found) + "`, which implements a method of the library's";
        context.problems.add(
            new Problem(ErrorCode.CANNOT_WAIT, reach.site(), place, reach.chain()));
      }
      member(
          found,
          new Reach(
              reach.from() == null ? reach : reach.from(), java.describe(found), reach.site()));
      if (Members.isFunction(found)) {
        target.forward(selector, context.names.function(found) + "(this,");
      } else if (!selector.equals(context.names.selector(found))) {
        target.forward(selector, "this." + context.names.selector(found) + "(");
      }
    } else if (context.app.has(JavaModel.owner(method))) {
      inherit(selector, found, target, reach);
    }
    return found;
  }

  /** An interface of the application's is implemented by a method inherited from the library. */
  private void inherit(String selector, ExecutableElement found, Classes target, Reach reach) {
    String name = context.names.libraryName(found);
    var binding = context.bindings.call(found, JavaModel.owner(found));
    if (name != null) {
      if (!name.equals(selector)) {
        target.forward(selector, "this." + name + "(");
      }
    } else if (binding != null) {
      target.forward(selector, binding.jsName() + "(this,");
    } else {
      context.problems.add(
          new Problem(ErrorCode.NOT_IN_BROWSER, reach.site(), java.describe(found), reach.chain()));
    }
  }

  /** Has a method or a constructor translated. */
  void member(ExecutableElement method, Reach reach) {
    if (!seen.add(method)) {
      return;
    }
    TypeElement owner = JavaModel.owner(method);
    if (Members.isFunction(method)) {
      if (JavaModel.isStatic(method)) {
        context.statics.initialise(owner, reach);
      }
      later(reach, scope -> functions.put(method, Members.method(scope, method)));
    } else if (context.app.has(method)) {
      later(reach, scope -> declare(owner, reach).add(Members.method(scope, method)));
    } else {
      VariableElement field = Records.accessedField(method);
      if (field != null) {
        later(reach, scope -> declare(owner, reach).add(Members.accessor(scope, method, field)));
      }
    }
  }

  void fieldInitialisers(TypeElement type, Reach reach) {
    if (seen.add(type)) {
      later(reach, scope -> declare(type, reach).add(Members.fieldInitialisers(scope, type)));
    }
  }

  /** Queues a translation, which has a scope of its own. */
  void later(Reach reach, Consumer<Scope> step) {
    work.add(() -> attempt(reach, step));
  }

  /** Runs a translation now. Whatever goes wrong becomes a compile error. */
  void attempt(Reach reach, Consumer<Scope> step) {
    try {
      step.accept(new Scope(context, reach));
    } catch (Problem problem) {
      context.problems.add(problem);
    } catch (RuntimeException | StackOverflowError e) {
      StackTraceElement[] trace = e.getStackTrace();
      String cause = e + (trace.length == 0 ? "" : " at " + trace[0]);
      String subject = "Through a fault in Bose (" + cause + "), " + reach.what();
      context.problems.add(
          new Problem(ErrorCode.UNTRANSLATABLE, reach.site(), subject, reach.chain()));
    }
  }

  /** Translates all that is queued, and all that it reaches. */
  void drain() {
    do {
      while (!work.isEmpty()) {
        work.remove().run();
      }
      context.statics.queueInitialisers();
    } while (context.choices.decide() || !work.isEmpty());
  }

  List<Unit> units() {
    List<Unit> units = new ArrayList<>();
    classes.values().forEach(declared -> units.add(declared.unit()));
    instantiated.forEach(
        (type, target) -> {
          if (type.getKind().isInterface()) {
            units.add(target.unit());
          }
        });
    functions.forEach(
        (method, member) -> {
          String trigger =
              JavaModel.isStatic(method) ? context.statics.trigger(JavaModel.owner(method)) : "";
          units.add(new Unit(member.asFunction(trigger), Map.of(member.name(), member.facts())));
        });
    return units;
  }
}
