package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.library.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Making objects. A JavaScript constructor only zeroes the fields, and each Java constructor is a
 * method: so there can be several, a superclass's sees the subclass's fields as Java's does, and an
 * object from the server can be rebuilt without running any.
 */
final class Creations {
  private Creations() {}

  static String translate(Scope scope, TreePath path) {
    NewClassTree tree = (NewClassTree) path.getLeaf();
    ExecutableElement constructor = (ExecutableElement) scope.java.element(path);
    if (!JavaModel.owner(constructor).equals(scope.java.object)) {
      LibraryCalls.checkStatic(scope, constructor, path);
    }
    Value outer =
        tree.getEnclosingExpression() == null
            ? null
            : scope.value(child(path, tree.getEnclosingExpression()));
    List<Value> arguments = new ArrayList<>(Calls.arguments(scope, path, tree.getArguments()));
    if (outer != null && tree.getClassBody() != null) {
      // javac makes the superclass's outer instance the anonymous constructor's first parameter.
      arguments.add(0, outer);
      outer = null;
    }
    return create(
        scope, new Call(constructor, null, arguments, scope.java.type(path), path), outer);
  }

  static String create(Scope scope, Call call, @Nullable Value outer) {
    ExecutableElement constructor = call.method();
    TypeElement type = JavaModel.owner(constructor);
    scope.checkAllowed(constructor, call.use());
    if (type.equals(scope.java.object)) {
      return "new JObject()";
    }
    if (!scope.context.app.has(type)) {
      return Calls.invoke(scope, call);
    }
    Reach reach = scope.reach(constructor, call.use());
    scope.context.reached.instantiate(type, reach);
    String created = "new " + scope.names.type(type);
    if (type.getKind() == ElementKind.RECORD) {
      scope.fact("new:" + scope.java.binaryName(type));
    }
    List<String> passed = ArrayCalls.gather(scope, call).passed(scope.java);
    if (Records.isPlainConstructor(scope.context, constructor)) {
      // The JVM initialises the class before it evaluates the arguments.
      Choices choices = scope.context.choices;
      BooleanSupplier early = () -> scope.context.statics.isNoticeable(type);
      return choices.optional(early, "(" + scope.names.statics(type) + "(),")
          + Js.call(created, passed)
          + choices.optional(early, ")");
    }
    scope.context.reached.member(constructor, reach);
    List<String> properties = environment(scope, type, outer, call.use());
    TreePath parent = call.use().getParentPath();
    if (parent.getLeaf() instanceof VariableTree
        && scope.java.element(parent).getKind() == ElementKind.ENUM_CONSTANT) {
      Element constant = scope.java.element(parent);
      properties.add("name:" + Js.literal(constant.getSimpleName().toString()));
      properties.add(
          "ordinal:" + JavaModel.enumConstants(JavaModel.owner(constant)).indexOf(constant));
    }
    String object = assign(created + "()", properties);
    return Js.call(object + "." + scope.names.selector(constructor), passed);
  }

  /** A call of {@code this(...)} or {@code super(...)}, and the initialisers that follow it. */
  static String chain(Scope scope, TreePath path) {
    MethodInvocationTree tree = (MethodInvocationTree) path.getLeaf();
    TreePath name = child(path, tree.getMethodSelect());
    ExecutableElement constructor = (ExecutableElement) scope.java.element(name);
    TypeElement self = scope.context.environments.self(path);
    TypeElement target = JavaModel.owner(constructor);
    Value outer =
        name.getLeaf() instanceof MemberSelectTree select
            ? scope.value(child(name, select.getExpression()))
            : null;
    List<Value> arguments = Calls.arguments(scope, path, tree.getArguments());
    Call call = new Call(constructor, null, arguments, target.asType(), path);
    List<String> steps = new ArrayList<>();
    if (scope.context.app.has(target)) {
      scope.checkAllowed(constructor, path);
      scope.context.reached.member(constructor, scope.reach(constructor, path));
      // The superclass's outer instance is never the object under construction.
      TreePath outside = scope.context.app.path(self);
      List<String> properties =
          target.equals(self) ? List.of() : environment(scope, target, outer, outside);
      String method = assign("this", properties) + "." + scope.names.selector(constructor);
      steps.add(Js.call(method, ArrayCalls.gather(scope, call).passed(scope.java)));
    } else if (!Classes.isRoot(target)) {
      Binding binding = scope.context.bindings.member(constructor);
      if (binding == null) {
        throw LibraryCalls.missing(scope, constructor, path);
      }
      steps.add(Js.call("adoptState", "this", LibraryCalls.bound(scope, call, binding)));
    }
    if (!target.equals(self) && !scope.context.app.initialisers(self, false).isEmpty()) {
      scope.context.reached.fieldInitialisers(self, scope.reach);
      steps.add("this." + scope.names.fieldInitialiser(self) + "()");
    }
    return String.join(",", steps);
  }

  private static List<String> environment(
      Scope scope, TypeElement type, @Nullable Value outer, TreePath use) {
    List<String> properties = new ArrayList<>();
    for (Element captured : scope.context.environments.of(type)) {
      String js;
      if (outer != null) {
        js = Js.call("nonNull", outer.js());
      } else if (Environments.isInnerMember(type)) {
        js = scope.read(scope.context.environments.receiver(type, use), use);
      } else {
        js = scope.read(captured, use);
      }
      properties.add(scope.names.captured(captured, type) + ":" + js);
    }
    return properties;
  }

  private static String assign(String object, List<String> properties) {
    return properties.isEmpty()
        ? object
        : Js.call("Object.assign", object, "{" + String.join(",", properties) + "}");
  }
}
