package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Typed;
import org.jspecify.annotations.Nullable;

/** {@code useSignal} and {@code useRef}, told their call site so that a re-run finds them again. */
final class OwnedLift implements Lift {
  @Override
  public String server(TreePath call, ServerFile file) {
    int site = Lifts.site(file.analysis(), call);
    String types = Lifts.typeArguments(call, file);
    return switch (Typed.argumentCount(call)) {
      case 0 -> "dev.bose.internal.signal.ElementRef.create(" + site + ")";
      case 1 ->
          "dev.bose.internal.signal.Signals."
              + types
              + "create("
              + site
              + ", "
              + argument(call, 0, file)
              + ")";
      default ->
          "dev.bose.Bose."
              + types
              + "useSignal("
              + argument(call, 0, file)
              + ", "
              + argument(call, 1, file)
              + ")";
    };
  }

  private static String argument(TreePath call, int index, ServerFile file) {
    TreePath argument = Typed.argument(call, index);
    return file.toLine(file.analysis().program().span(argument).line()) + file.code(argument);
  }

  @Override
  public @Nullable String browser(TreePath call, Browser browser) {
    int site = Lifts.site(browser.analysis(), call);
    return switch (Typed.argumentCount(call)) {
      case 0 -> "ownRef(" + site + ")";
      case 1 -> "ownSignal(" + site + "," + browser.scope().boxed(Typed.argument(call, 0)) + ")";
      default -> {
        String id = browser.analysis().typed().literal(Typed.argument(call, 1));
        browser.scope().fact("named:" + (id == null || id.contains(" ") ? "*" : id));
        yield null;
      }
    };
  }
}
