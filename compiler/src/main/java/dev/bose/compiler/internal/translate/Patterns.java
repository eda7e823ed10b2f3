package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/** Type and record patterns. Each is a JavaScript boolean that assigns its variables on the way. */
final class Patterns {
  private Patterns() {}

  static String instanceOf(Scope scope, TreePath path) {
    InstanceOfTree tree = (InstanceOfTree) path.getLeaf();
    TreePath operand = child(path, tree.getExpression());
    Value value = new Value(scope.value(operand).js(), scope.context.erasure.provenType(operand));
    return tree.getPattern() == null
        ? TypeTests.test(scope, value, scope.java.type(child(path, tree.getType())), path)
        : match(scope, value, child(path, tree.getPattern()), false);
  }

  /** With {@code acceptsNull}, a pattern that covers the value's whole type matches null too. */
  static String match(Scope scope, Value value, TreePath pattern, boolean acceptsNull) {
    if (pattern.getLeaf() instanceof BindingPatternTree binding) {
      VariableElement variable =
          (VariableElement) scope.java.element(child(pattern, binding.getVariable()));
      String assigned = "(" + scope.hoist(scope.declare(variable)) + "=" + value.js() + ")";
      return acceptsNull && TypeTests.isCertain(scope.java, value.type(), variable.asType())
          ? Js.sequence(List.of(assigned), "true")
          : TypeTests.test(scope, new Value(assigned, value.type()), variable.asType(), pattern);
    }
    if (NewerTrees.is(pattern.getLeaf(), "ANY_PATTERN")) {
      return Js.sequence(List.of(value.js()), "true");
    }
    return record(scope, value, pattern);
  }

  private static String record(Scope scope, Value value, TreePath pattern) {
    TypeMirror type = scope.java.type(pattern);
    TypeElement record = scope.java.classOf(type);
    String name = scope.temporary();
    List<String> tests = new ArrayList<>();
    Value saved = new Value("(" + name + "=" + value.js() + ")", value.type());
    tests.add(TypeTests.test(scope, saved, type, pattern));
    List<Tree> nested = NewerTrees.nestedPatterns(pattern.getLeaf());
    for (int i = 0; i < nested.size(); i++) {
      ExecutableElement accessor = record.getRecordComponents().get(i).getAccessor();
      TypeMirror member = scope.java.types.asMemberOf((DeclaredType) type, accessor);
      TypeMirror component = ((ExecutableType) member).getReturnType();
      Call call = new Call(accessor, new Value(name, type), List.of(), component, pattern);
      String read = Calls.invoke(scope, call);
      if (scope.context.app.has(accessor)) {
        read = Js.call("componentToMatch", "()=>" + read);
      }
      Value part = new Value(read, component);
      tests.add(match(scope, part, child(pattern, nested.get(i)), true));
    }
    return "(" + String.join("&&", tests) + ")";
  }
}
