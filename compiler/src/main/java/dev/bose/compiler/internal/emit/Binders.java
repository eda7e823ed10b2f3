package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.Field;
import dev.bose.compiler.internal.analyze.Form;
import dev.bose.compiler.internal.analyze.Listener;
import dev.bose.compiler.internal.analyze.Value;
import dev.bose.compiler.internal.parse.Directive;
import dev.bose.compiler.internal.translate.JsScope;
import java.util.List;

/** The calls that bind an element. Entries and browser-made markup make the same ones. */
final class Binders {
  private final Browser browser;
  private final Analysis analysis;
  private final JsScope scope;

  Binders(Browser browser) {
    this.browser = browser;
    this.analysis = browser.analysis();
    this.scope = browser.scope();
  }

  String text(String binder, String element, Value value) {
    // The binder makes text of a lone value itself, which saves the smallest pages a function.
    String getter =
        browser.getter(
            () ->
                value instanceof Value.Leaf leaf
                    ? browser.shown(leaf.expr())
                    : browser.text(value));
    return binder + "(" + element + "," + getter + ")";
  }

  String attribute(String element, String name, Value value) {
    return "bindAttribute("
        + element
        + ","
        + JavaText.quote(name)
        + ","
        + browser.getter(() -> browser.text(value))
        + ")";
  }

  String toggle(String element, Directive directive) {
    String name = JavaText.quote(directive.argument());
    return directive.kind() == Directive.Kind.CLASS
        ? "bindClass("
            + element
            + ","
            + name
            + ","
            + browser.getter(() -> browser.value(directive.value()))
            + ")"
        : "bindStyle("
            + element
            + ","
            + name
            + ","
            + browser.getter(() -> "safeStyle(textOf(" + browser.shown(directive.value()) + "))")
            + ")";
  }

  /** {@code bindInput} of a field's element, or {@code readInput} of its event. */
  String field(String function, String subject, Field field) {
    TreePath path = analysis.typed().path(field.value());
    if (field.writes()) {
      ServerSignalLift.refuseIfOnServer(analysis, path);
    }
    String signal =
        analysis.typed().isSignal(path)
            ? scope.expression(path)
            : "computed(" + browser.getter(() -> browser.shown(field.value())) + ",\"value\")";
    return "%s(%s,%s,%s)"
        .formatted(function, subject, signal, new Converters(browser, field).of(signal));
  }

  /** What a form with {@code bose:action} does with its submit event. */
  String submit(String event, Form form) {
    String action = scope.expression(analysis.typed().path(form.action()));
    return "submitForm(" + event + "," + action + "," + form.resets() + ")";
  }

  /** What a handler that is statements, or is chosen when the event comes, does with its event. */
  String run(String event, Listener listener) {
    if (listener.event() == null) {
      String chosen = scope.expression(listener.code());
      return analysis.typed().is(analysis.typed().type(listener.code()), "dev.bose.Action")
          ? "callAction(" + chosen + ")"
          : "(" + chosen + ")?.(" + event + ")";
    }
    TreePath sole = Listener.soleExpression(listener.code());
    if (sole == null) {
      return "(" + scope.function(List.of(listener.event()), listener.code()) + ")(" + event + ")";
    }
    scope.alias(listener.event(), event);
    return scope.expression(sole);
  }
}
