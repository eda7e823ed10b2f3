package dev.bose.compiler.internal.translate;

import com.sun.source.util.TreePath;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** The translator at one place in the code. Every result is safe to use as a call's argument. */
public interface JsScope {
  /** An expression, in the representation of its own static type. */
  String expression(TreePath expression);

  /** A lambda or a method reference that the application calls, and so might not await. */
  String sent(TreePath function);

  /** An expression as an {@code Object}: a primitive is boxed. */
  String boxed(TreePath expression);

  /** As {@link #boxed}, for a value that becomes text: all that its toString needs is kept. */
  String shown(TreePath expression);

  /** As {@link #boxed}, for a key: all that its equals and hashCode need is kept. */
  String compared(TreePath expression);

  /** An expression of type boolean or Boolean, as a JavaScript boolean. */
  String condition(TreePath expression);

  /** A block, as an arrow function of {@code parameters}; async if it awaits. */
  String function(List<? extends VariableElement> parameters, TreePath block);

  /**
   * An arrow function of {@code parameters} (names, separated by commas) that returns {@code body}.
   * Pattern variables and temporaries that the body needs are declared inside it.
   */
  String arrow(String parameters, Supplier<String> body);

  /** As {@link #arrow}, with no parameters, for a body that must not wait: a page cannot. */
  String getter(Supplier<String> body);

  /** A JavaScript name, unique in the enclosing function, by which the variable is now read. */
  String declare(VariableElement variable);

  /** A JavaScript name by which the class's {@code this}, implicit or not, is now read. */
  String declareThis(TypeElement type);

  /** Makes every later read of the variable translate to {@code js}. */
  void alias(VariableElement variable, String js);

  /** A JavaScript name that nothing else uses. */
  String fresh();

  /** Attaches a fact to the code being translated. */
  void fact(String fact);
}
