package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.FreeVariables;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.translate.Capture;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** {@code boundary(...)}, with a handler that shows its fallback after a failure in the browser. */
final class BoundaryLift implements Lift {
  @Override
  public String server(TreePath call, ServerFile file) {
    Analysis analysis = file.analysis();
    Capture fallback =
        new Capture(
            "fallback",
            Objects.requireNonNull(analysis.typed().element(call)),
            analysis.typed().type(call),
            call,
            false);
    Lifted rescue =
        Lifted.handler(
                call,
                new FreeVariables(analysis, List.of()),
                (browser, failure) -> "showServerFallback(" + failure + ")")
            .sending(fallback);
    StringJoiner arguments = new StringJoiner(", ", "(", ")").add(file.closure(rescue));
    for (int i = 0; i < 2; i++) {
      TreePath argument = Typed.argument(call, i);
      arguments.add(file.toLine(analysis.program().span(argument).line()) + file.code(argument));
    }
    return "dev.bose.internal.render.Boundary.render" + arguments;
  }

  @Override
  public @Nullable String browser(TreePath call, Browser browser) {
    return null;
  }
}
