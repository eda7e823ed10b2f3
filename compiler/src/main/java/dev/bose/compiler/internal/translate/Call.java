package dev.bose.compiler.internal.translate;

import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A call of a method or a constructor, whether written out or implied by other syntax.
 *
 * @param receiver null for a static method or a constructor
 * @param result the type of the call, with its type arguments
 */
record Call(
    ExecutableElement method,
    @Nullable Value receiver,
    List<Value> arguments,
    TypeMirror result,
    TreePath use) {

  /** One JavaScript value for each parameter: variable arguments are gathered in an array. */
  List<String> passed(JavaModel java) {
    List<? extends VariableElement> parameters = method.getParameters();
    int fixed = parameters.size() - (gathers(java) ? 1 : 0);
    List<String> passed = new ArrayList<>();
    for (int i = 0; i < fixed; i++) {
      passed.add(Conversions.convert(java, arguments.get(i), parameters.get(i).asType()));
    }
    if (fixed < parameters.size()) {
      TypeMirror component = Objects.requireNonNull(java.component(parameters.get(fixed).asType()));
      List<String> rest =
          arguments.stream()
              .skip(fixed)
              .map(argument -> Conversions.convert(java, argument, component))
              .toList();
      passed.add("[" + String.join(",", rest) + "]");
    }
    return passed;
  }

  /** Whether the last arguments are gathered in an array. */
  boolean gathers(JavaModel java) {
    int last = method.getParameters().size() - 1;
    return arguments.size() != last + 1
        || (method.isVarArgs()
            && !TypeTests.isCertain(
                java, arguments.get(last).type(), method.getParameters().get(last).asType()));
  }

  /** As {@link #passed}, after the receiver if there is one. */
  List<String> passedWithReceiver(JavaModel java) {
    List<String> passed = passed(java);
    if (receiver != null) {
      passed.add(0, receiver.js());
    }
    return passed;
  }

  Call with(List<Value> others) {
    return new Call(method, receiver, others, result, use);
  }

  /** The call with other code for one argument. */
  Call with(int index, String js) {
    List<Value> others = new ArrayList<>(arguments);
    others.set(index, new Value(js, arguments.get(index).type(), arguments.get(index).source()));
    return with(others);
  }
}
