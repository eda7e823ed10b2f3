package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import javax.lang.model.type.TypeMirror;

/**
 * A lambda that browser code captures, as a component does its callbacks. It runs on both sides.
 */
final class FunctionLift {
  private FunctionLift() {}

  /** The Java that takes the place of {@code java}, which is the function's own. */
  static String server(TreePath function, String java, ServerFile file) {
    Analysis analysis = file.analysis();
    TypeMirror type = analysis.typed().type(function);
    return "dev.bose.internal.SentFunction.<%s>of(%s.class, %s, %s)"
        .formatted(
            TypeText.inPlace(analysis.program(), function).of(type),
            analysis.typed().name(type),
            file.closure(
                Lifted.value(analysis, function, browser -> browser.scope().sent(function))),
            java);
  }
}
