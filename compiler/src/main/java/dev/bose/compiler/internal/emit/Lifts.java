package dev.bose.compiler.internal.emit;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.ServerSignals;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Hashes;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Span;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The table of lifted calls, and what they have in common. */
final class Lifts {
  private Lifts() {}

  static @Nullable Lift of(Analysis analysis, TreePath call) {
    if (analysis.typed().templateId(call) >= 0) {
      return new TemplateLift();
    }
    if (ServerSignals.maker(analysis.typed(), call) != null) {
      return new ServerSignalLift();
    }
    return switch (String.valueOf(analysis.typed().callee(call, Typed.BOSE))) {
      case "html" -> new TemplateLift();
      case "$" -> new HandlerLift();
      case "computed$" -> new ComputedLift();
      case "effect$" -> new EffectLift();
      case "server$" -> new ActionLift();
      case "resource$" -> new ResourceLift();
      case "useStored" -> new StoredLift();
      case "boundary" -> new BoundaryLift();
      case "css$" -> new SheetLift();
      case "useSignal", "useRef" -> new OwnedLift();
      default -> null;
    };
  }

  /** The call's first argument, which must be a lambda or a method reference. */
  static TreePath lambda(Analysis analysis, TreePath call) {
    TreePath argument = Typed.argument(call, 0);
    if (!(argument.getLeaf() instanceof LambdaExpressionTree
        || argument.getLeaf() instanceof MemberReferenceTree)) {
      throw new Problem(
          ErrorCode.NOT_IN_PLACE,
          analysis.program().span(argument),
          String.valueOf(analysis.typed().callee(call, Typed.BOSE)));
    }
    return argument;
  }

  /** Refuses {@code what} belongs to one visitor, if the call makes it for a static field. */
  static void refuseStatic(Analysis analysis, TreePath call, String what) {
    TreePath user = call.getParentPath();
    while (user.getLeaf() instanceof NewClassTree
        || user.getLeaf() instanceof MethodInvocationTree) {
      user = user.getParentPath();
    }
    if (user.getLeaf() instanceof VariableTree
        && analysis.typed().variable(user).getKind().isField()) {
      VariableElement field = analysis.typed().variable(user);
      TreePath shared =
          field.getModifiers().contains(Modifier.STATIC)
              ? call
              : analysis.typed().staticInstance(field.getEnclosingElement());
      if (shared != null) {
        throw new Problem(ErrorCode.STATIC_STATE, analysis.program().span(shared), what);
      }
    }
  }

  /** The call's explicit type arguments, if it has any, in their angle brackets. */
  static String typeArguments(TreePath call, ServerFile file) {
    var arguments = ((MethodInvocationTree) call.getLeaf()).getTypeArguments();
    return arguments.isEmpty()
        ? ""
        : arguments.stream()
            .map(type -> file.code(new TreePath(call, type)))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  /** The name of the variable that the call initialises, or else its place, for messages. */
  static String name(Analysis analysis, TreePath call) {
    Span span = analysis.program().span(call);
    return call.getParentPath().getLeaf() instanceof VariableTree variable
        ? variable.getName().toString()
        : span.source().name() + ":" + span.line();
  }

  /** A positive number for a place in the source, the same on the server and in the browser. */
  static int site(Analysis analysis, TreePath path) {
    return site(analysis.program().span(path));
  }

  static int site(Span span) {
    return 1 + Integer.parseInt(Hashes.of(span.source().name() + ":" + span.start(), 4), 36);
  }
}
