package dev.bose.compiler.internal.emit;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.Liveness;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.translate.Capture;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code effect$(...)}. An effect lives as long as the markup of the template that its method
 * returns; if the method returns none, it goes with the live range, the row or the page around it.
 */
final class EffectLift implements Lift {
  @Override
  public String server(TreePath call, ServerFile file) {
    Analysis analysis = file.analysis();
    TreePath lambda = Lifts.lambda(analysis, call);
    Lifted lifted =
        Lifted.binding(
            analysis,
            List.of(lambda),
            (browser, node) -> "bindEffect(" + node + "," + browser.function(lambda) + ")");
    String closure =
        file.closure(
            ActionLift.makeInAdvance(lifted, file), capture -> isUnread(analysis, lambda, capture));
    return "dev.bose.internal.signal.Signals.effect("
        + owner(analysis, call)
        + ", "
        + closure
        + ")";
  }

  /** The site of the method whose template takes an effect made by {@code call}; 0 for none. */
  static int owner(Analysis analysis, TreePath call) {
    TreePath function = function(call);
    return returnsTemplate(analysis, function) ? Lifts.site(analysis, function) : 0;
  }

  @Override
  public String browser(TreePath call, Browser browser) {
    return "ownEffect(" + browser.function(Lifts.lambda(browser.analysis(), call)) + ")";
  }

  /** The site of the method whose effects a template takes; 0 if it is not that method's result. */
  static int claimedBy(Analysis analysis, TreePath template) {
    return template.getParentPath().getLeaf() instanceof ReturnTree
        ? Lifts.site(analysis, function(template))
        : 0;
  }

  private static TreePath function(TreePath inner) {
    TreePath path = inner;
    while (!(path.getLeaf() instanceof MethodTree
        || path.getLeaf() instanceof LambdaExpressionTree
        || path.getLeaf() instanceof ClassTree)) {
      path = path.getParentPath();
    }
    return path;
  }

  /** Whether the function has a return, and each of its returns gives a template. */
  private static boolean returnsTemplate(Analysis analysis, TreePath function) {
    var returns =
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
          int templates;
          int others;

          @Override
          public @Nullable Void visitReturn(ReturnTree tree, @Nullable Void unused) {
            if (function(getCurrentPath()).getLeaf().equals(function.getLeaf())) {
              boolean template =
                  tree.getExpression() != null
                      && analysis
                              .typed()
                              .templateId(new TreePath(getCurrentPath(), tree.getExpression()))
                          >= 0;
              templates += template ? 1 : 0;
              others += template ? 0 : 1;
            }
            return null;
          }
        };
    returns.scan(function, null);
    return returns.templates > 0 && returns.others == 0;
  }

  /** Whether a capture is a signal that the effect only writes or peeks at. */
  private static boolean isUnread(Analysis analysis, TreePath lambda, Capture capture) {
    var uses =
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
          boolean read;

          @Override
          public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
            read |=
                capture.element().equals(analysis.typed().element(getCurrentPath()))
                    && !(getCurrentPath().getParentPath().getLeaf()
                            instanceof MemberSelectTree member
                        && member.getIdentifier().toString().matches(Liveness.UNREAD));
            return null;
          }
        };
    uses.scan(lambda, null);
    return !uses.read && !capture.row() && analysis.typed().is(capture.type(), Typed.SIGNAL);
  }
}
