package dev.bose.compiler.internal.emit;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Cancelling;
import dev.bose.compiler.internal.analyze.FreeVariables;
import dev.bose.compiler.internal.analyze.Typed;
import java.util.List;

/** {@code $(...)}. The lambda is left out of the server's class altogether. */
final class HandlerLift implements Lift {
  @Override
  public String server(TreePath call, ServerFile file) {
    TreePath lambda = Typed.argument(call, 0);
    FreeVariables free = new FreeVariables(file.analysis(), List.of(lambda));
    Lifted lifted = Lifted.handler(lambda, free, (browser, event) -> run(lambda, browser, event));
    return handler(
        file, ActionLift.makeInAdvance(lifted, file), Cancelling.of(file.analysis(), lambda));
  }

  /** The Java for a Handler. */
  static String handler(ServerFile file, Lifted lifted, String cancels) {
    return "dev.bose.internal.render.Lifts.handler("
        + file.closure(lifted)
        + ", "
        + JavaText.quote(cancels)
        + ")";
  }

  private static String run(TreePath path, Browser browser, String event) {
    if (path.getLeaf() instanceof LambdaExpressionTree lambda
        && !(lambda.getBody() instanceof BlockTree)) {
      // Most handlers are one expression, which needs no function of its own.
      lambda
          .getParameters()
          .forEach(
              parameter ->
                  browser
                      .scope()
                      .alias(
                          browser.analysis().typed().variable(new TreePath(path, parameter)),
                          event));
      return browser.scope().expression(Typed.child(path, lambda.getBody()));
    }
    return "(" + browser.function(path) + ")(" + event + ")";
  }

  @Override
  public String browser(TreePath call, Browser browser) {
    TreePath lambda = Typed.argument(call, 0);
    return handlerOf(browser.function(lambda), Cancelling.of(browser.analysis(), lambda));
  }

  /** A JavaScript function as a handler. */
  static String handlerOf(String function, String cancels) {
    return cancels.isEmpty()
        ? "(" + function + ")"
        : "handlerOf(" + function + "," + JavaText.quote(cancels) + ")";
  }
}
