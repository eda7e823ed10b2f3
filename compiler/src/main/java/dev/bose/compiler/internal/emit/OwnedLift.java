package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.translate.Capture;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** {@code useSignal} and {@code useRef}, told their call site so that a re-run finds them again. */
final class OwnedLift implements Lift {
  @Override
  public String server(TreePath call, ServerFile file) {
    Lifts.refuseStatic(
        file.analysis(), call, Typed.argumentCount(call) == 0 ? "A ref" : "A signal");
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
      default -> named(call, types, file);
    };
  }

  /** Code that looks a signal up has no capture to bring its revivers, so the signal does. */
  private static String named(TreePath call, String types, ServerFile file) {
    Typed typed = file.analysis().typed();
    String arguments = argument(call, 0, file) + ", " + argument(call, 1, file);
    String id = id(typed, call);
    Set<String> reads = file.entries().namedReads();
    if (reads.isEmpty() || !(id.equals("*") || reads.contains("*") || reads.contains(id))) {
      return "dev.bose.Bose." + types + "useSignal(" + arguments + ")";
    }
    Entry revivers = file.entries().add(call, scope -> "()=>0");
    Element method = Objects.requireNonNull(typed.element(call));
    file.entries().captures().add(revivers, new Capture(id, method, typed.type(call), call, false));
    return "dev.bose.internal.signal.Signals.%snamed(%s, %s)"
        .formatted(types, file.constants().code(revivers.key(), List.of()), arguments);
  }

  /** The id as a fact spells it, with {@code *} for one that the build cannot tell. */
  private static String id(Typed typed, TreePath call) {
    String id = typed.literal(Typed.argument(call, 1));
    return id == null || id.contains(" ") ? "*" : id;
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
        String id = id(browser.analysis().typed(), call);
        browser.entries().namedReads().add(id);
        browser.scope().fact("named:" + id);
        yield null;
      }
    };
  }
}
