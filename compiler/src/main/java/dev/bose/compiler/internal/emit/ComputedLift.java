package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;

/** {@code computed$(...)}, whose lambda runs on both sides. */
final class ComputedLift implements Lift {
  @Override
  public String server(TreePath call, ServerFile file) {
    TreePath lambda = Lifts.lambda(file.analysis(), call);
    return "dev.bose.internal.signal.Signals.%scomputed(%s, %s, %s)"
        .formatted(
            Lifts.typeArguments(call, file),
            JavaText.quote(Lifts.name(file.analysis(), call)),
            file.closure(Lifted.value(file.analysis(), lambda, browser -> browser(call, browser))),
            file.toLine(file.analysis().program().span(lambda).line()) + file.code(lambda));
  }

  @Override
  public String browser(TreePath call, Browser browser) {
    String body = browser.scope().expression(Lifts.lambda(browser.analysis(), call));
    return "computed(" + body + "," + JavaText.quote(Lifts.name(browser.analysis(), call)) + ")";
  }
}
