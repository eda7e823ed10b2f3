package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.parse.Directive;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.internal.render.Modifiers;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A {@code bose:on} attribute.
 *
 * @param code a block of statements if there is an {@code event}; else an expression for what to
 *     run
 * @param cancels what {@link Cancelling} says of it, as far as the build can tell
 */
public record Listener(
    String type, String modifiers, TreePath code, @Nullable VariableElement event, String cancels) {
  private static final String HANDLER = "dev.bose.Handler";

  static Listener of(Analysis analysis, Directive directive) {
    Typed typed = analysis.typed();
    TreePath code = typed.path(directive.value());
    VariableElement event = typed.event(directive.value());
    TreePath sole = event == null ? null : soleExpression(code);
    if (sole != null && givesHandler(typed, sole)) {
      code = sole;
      event = null;
    }
    if (event == null && !canHandle(typed, typed.type(code))) {
      throw new Problem(
          ErrorCode.WRONG_TYPE,
          directive.value().span(),
          "bose:on",
          "a Handler from $(...), a Runnable, an action with no argument, or a statement",
          typed.type(code));
    }
    TreePath body =
        event == null && typed.is(typed.type(code), HANDLER) ? lambdaOf(analysis, code) : code;
    String cancels = body == null ? "" : Cancelling.of(analysis, body);
    if (cancels.equals(Modifiers.SOMETIMES_CANCELS)
        && !Modifiers.settleCancelling(directive.modifiers())) {
      throw new Problem(ErrorCode.SOMETIMES_CANCELS, directive.span(), directive.argument());
    }
    return new Listener(directive.argument(), directive.modifiers(), code, event, cancels);
  }

  /** Reading a record's component does no work, so its value must be what is meant. */
  private static boolean givesHandler(Typed typed, TreePath call) {
    TypeMirror type = typed.type(call);
    return typed.is(type, HANDLER)
        || (typed.element(call) instanceof ExecutableElement method
            && method.getEnclosingElement() instanceof TypeElement owner
            && owner.getRecordComponents().stream()
                .anyMatch(component -> method.equals(component.getAccessor()))
            && canHandle(typed, type));
  }

  private static boolean canHandle(Typed typed, TypeMirror type) {
    TypeMirror consumed = typed.typeArgument(type, "java.util.function.Consumer");
    TypeMirror input = typed.typeArgument(type, "dev.bose.Action");
    return typed.is(type, HANDLER)
        || typed.name(type).equals("java.lang.Runnable")
        || (consumed != null && typed.is(consumed, "dev.bose.Event"))
        || (input != null && typed.is(input, "java.lang.Void"));
  }

  /** Whether the code gives a Handler that is the same for every event. */
  public boolean isReady(Analysis analysis) {
    return event == null
        && analysis.typed().is(analysis.typed().type(code), HANDLER)
        && !analysis.liveness().isLive(code);
  }

  /** The expression of a block that holds nothing else. */
  public static @Nullable TreePath soleExpression(TreePath path) {
    return path.getLeaf() instanceof BlockTree block
            && block.getStatements().size() == 1
            && block.getStatements().get(0) instanceof ExpressionStatementTree statement
        ? new TreePath(new TreePath(path, statement), statement.getExpression())
        : null;
  }

  /** The lambda of a {@code $} call, or of the variable that one initialises. */
  private static @Nullable TreePath lambdaOf(Analysis analysis, TreePath handler) {
    Typed typed = analysis.typed();
    TreePath call = handler;
    if (typed.element(handler) instanceof VariableElement variable
        && !typed.isReassigned(variable)) {
      TreePath declaration = analysis.program().trees().getPath(variable);
      if (declaration != null
          && declaration.getLeaf() instanceof VariableTree tree
          && tree.getInitializer() != null) {
        call = Typed.child(declaration, tree.getInitializer());
      }
    }
    return "$".equals(typed.callee(call, Typed.BOSE)) ? Typed.argument(call, 0) : null;
  }
}
