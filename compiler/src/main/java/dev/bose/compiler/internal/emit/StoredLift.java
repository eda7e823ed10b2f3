package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.FreeVariables;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.translate.Capture;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import javax.lang.model.type.TypeMirror;

/** {@code useStored(...)}, which is told how its type is written to the storage. */
final class StoredLift implements Lift {
  @Override
  public String server(TreePath call, ServerFile file) {
    Lifts.refuseStatic(file.analysis(), call, "A signal");
    Analysis analysis = file.analysis();
    Capture value =
        new Capture(
            Lifts.name(analysis, call),
            Objects.requireNonNull(analysis.typed().element(call)),
            valueType(analysis, call),
            call,
            false);
    Lifted form =
        new Lifted(
            Entry.Kind.VIEW,
            call,
            false,
            new FreeVariables(analysis, List.of()),
            Map.of(),
            List.of(value),
            List.of(),
            (browser, none) -> form(call, browser));
    StringJoiner arguments = new StringJoiner(", ", "(", ")").add(file.closure(form));
    List<Entry> entries = file.entries().all();
    Entry entry = entries.get(entries.size() - 1);
    entry.needs().addAll(List.of("storedFromState", "startPage"));
    entry.facts().add("feature:start");
    for (int i = 0; i < Typed.argumentCount(call); i++) {
      TreePath argument = Typed.argument(call, i);
      arguments.add(file.toLine(analysis.program().span(argument).line()) + file.code(argument));
    }
    return "dev.bose.internal.signal.StoredSignal."
        + Lifts.typeArguments(call, file)
        + "of"
        + arguments;
  }

  @Override
  public String browser(TreePath call, Browser browser) {
    return "storedSignal(%s,%s,%s,%s)"
        .formatted(
            browser.scope().boxed(Typed.argument(call, 0)),
            browser.scope().expression(Typed.argument(call, 1)),
            Typed.argumentCount(call) > 2
                ? browser.scope().expression(Typed.argument(call, 2))
                : "null",
            form(call, browser));
  }

  private static String form(TreePath call, Browser browser) {
    return new StoredForms(browser, call).of(valueType(browser.analysis(), call));
  }

  private static TypeMirror valueType(Analysis analysis, TreePath call) {
    return analysis.typed().valueType(call);
  }
}
