package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.ElementPlan;
import dev.bose.compiler.internal.analyze.Field;
import dev.bose.compiler.internal.analyze.Form;
import dev.bose.compiler.internal.analyze.FreeVariables;
import dev.bose.compiler.internal.analyze.Listener;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes an element's {@code bose:on} attributes, one for each event type. */
final class ServerListeners {
  private record Handler(String modifiers, String java) {}

  private ServerListeners() {}

  static void write(Writes writes, ElementPlan plan) {
    ServerFile file = writes.file();
    Map<String, List<Handler>> byType = new LinkedHashMap<>();
    Field field = plan.field();
    if (field != null && field.writes()) {
      // First, so that the author's own handlers of the event find the signal written.
      byType.put("input", new ArrayList<>(List.of(new Handler("", reader(file, field)))));
    }
    for (Listener listener : plan.listeners()) {
      byType
          .computeIfAbsent(listener.type(), type -> new ArrayList<>())
          .add(new Handler(listener.modifiers(), handler(file, listener)));
    }
    Form form = plan.form();
    if (form != null) {
      byType
          .computeIfAbsent("submit", type -> new ArrayList<>())
          .add(new Handler(".prevent", submitter(file, form)));
    }
    byType.forEach(
        (type, handlers) ->
            writes.call(
                "on",
                JavaText.quote(type),
                JavaText.quote(
                    handlers.stream().map(Handler::modifiers).collect(Collectors.joining(";"))),
                handlers.stream().map(Handler::java).collect(Collectors.joining(", "))));
  }

  private static String reader(ServerFile file, Field field) {
    TreePath signal = file.analysis().typed().path(field.value());
    FreeVariables free = new FreeVariables(file.analysis(), List.of(signal));
    return HandlerLift.handler(
        file,
        Lifted.handler(
            signal, free, (js, event) -> new Binders(js).field("readInput", event, field)),
        "");
  }

  private static String submitter(ServerFile file, Form form) {
    TreePath action = file.analysis().typed().path(form.action());
    FreeVariables free = new FreeVariables(file.analysis(), List.of(action));
    return HandlerLift.handler(
        file, Lifted.handler(action, free, (js, event) -> new Binders(js).submit(event, form)), "");
  }

  private static String handler(ServerFile file, Listener listener) {
    Analysis analysis = file.analysis();
    if (listener.isReady(analysis)) {
      return file.toLine(analysis.program().span(listener.code()).line())
          + file.code(listener.code());
    }
    FreeVariables free = new FreeVariables(analysis, List.of(listener.code()));
    Lifted lifted =
        Lifted.handler(
            listener.code(),
            listener.event() == null ? free : free.without(listener.event()),
            (js, event) -> new Binders(js).run(event, listener));
    return HandlerLift.handler(file, ActionLift.makeInAdvance(lifted, file), listener.cancels());
  }
}
