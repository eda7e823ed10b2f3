package dev.bose.compiler.internal.emit;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.ElementPlan;
import dev.bose.compiler.internal.analyze.Field;
import dev.bose.compiler.internal.analyze.Form;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.analyze.Value;
import dev.bose.compiler.internal.parse.Directive;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.parse.Tags;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes one element as Java: its tags, its bindings and its content. */
final class ServerElement {
  /** The types that the browser's core shows without any code of the page's own. */
  private static final Set<String> PLAIN_TYPES =
      Set.of("java.lang.String", "java.lang.Integer", "java.lang.Boolean");

  private static final String FORMS = "dev.bose.internal.action.Forms";

  private final ServerTemplate template;
  private final ServerFile file;
  private final Analysis analysis;
  private final Node.Element element;
  private final ElementPlan plan;
  private final @Nullable String origin;

  ServerElement(ServerTemplate template, ServerFile file, Node.Element element, boolean chosen) {
    this.template = template;
    this.file = file;
    this.analysis = file.analysis();
    this.element = element;
    this.plan = new ElementPlan(analysis, element);
    this.origin = Origins.of(element, plan, chosen);
  }

  void write(Writes writes, boolean root) {
    plan.sheets().forEach(sheet -> writes.call("style", file.constants().sheet(sheet)));
    if (Tags.belongsInHead(element)) {
      String item = writes.apart(to -> tags(to, false));
      writes.call("headItem", JavaText.quote(Tags.headKey(element)), item);
    } else {
      boolean holds =
          root && !element.is("html") && analysis.liveness().usesState(List.of(element));
      tags(writes, holds);
    }
  }

  private void tags(Writes writes, boolean holds) {
    writes.markup("<" + element.name());
    if (holds || element.is("html")) {
      writes.call(holds ? "holder" : "root");
    }
    if (origin != null) {
      writes.call("origin", JavaText.quote(origin));
    }
    Field field = plan.field();
    if (field != null && field.shape() == Field.Shape.TICKED) {
      choice(writes, field, this::attributes);
    } else {
      attributes(writes);
    }
    behaviour(writes);
    content(writes);
    if (holds) {
      writes.call("holderEnd");
    }
  }

  private void attributes(Writes writes) {
    for (ElementPlan.Slot slot : plan.slots()) {
      ServerValues value = new ServerValues(writes, slot.value());
      value.writeAttribute(writes, slot.name());
      if (slot.bound()) {
        writes.spec(
            "bose:bind:" + slot.name(),
            value.binding(
                (js, self) -> new Binders(js).attribute(self, slot.name(), slot.value())));
      }
      if (slot.isIndeterminate()) {
        writes.call("needs", "\"indeterminate\"");
      }
    }
  }

  private void behaviour(Writes writes) {
    for (Directive toggle : plan.toggles()) {
      String name =
          (toggle.kind() == Directive.Kind.CLASS ? "bose:class:" : "bose:style:")
              + toggle.argument();
      writes.spec(
          name,
          Lifted.binding(
              analysis, code(toggle.value()), (js, self) -> new Binders(js).toggle(self, toggle)));
    }
    for (Directive ref : element.directives(Directive.Kind.REF)) {
      writes
          .markup(" bose:ref=\"")
          .call("name", JavaText.quote(nameOf(ref.value(), "ref")), file.code(ref.value()))
          .markup("\"");
    }
    Field field = plan.field();
    if (field != null && analysis.liveness().isLive(field.value())) {
      if (field.shape() == Field.Shape.TEXT) {
        writes.markup(" value=\"");
        writes.live("live", code(field.value()), to -> to.call("text", fieldText(field)));
        writes.markup("\"");
      }
      if (field.writes()) {
        writes.call("needs", "\"fields\"");
      }
      writes.spec(
          "bose:bind",
          Lifted.binding(
              analysis,
              code(field.value()),
              (js, self) -> new Binders(js).field("bindInput", self, field)));
    }
    if (plan.form() != null) {
      writes.markup(" action=\"").call("text", FORMS + ".url()").markup("\"");
    }
    ServerListeners.write(writes, plan);
  }

  private void content(Writes writes) {
    Value text = plan.text();
    Field field = plan.field();
    boolean leading = Tags.swallowsNewline(element);
    if (text != null) {
      boundText(writes, text, leading);
    } else if (field != null && field.shape() == Field.Shape.TEXTAREA) {
      writes
          .markup(">")
          .live(
              "live", code(field.value()), to -> to.call("leading").call("text", fieldText(field)));
    } else if (field != null && field.shape() == Field.Shape.SELECT) {
      choice(
          writes.markup(">"), field, to -> template.children(to, element, plan.children(), false));
    } else if (Tags.isRawText(element)) {
      writes.markup(">");
      plan.children().forEach(child -> writes.markup(((Node.Text) child).text()));
    } else {
      children(writes.markup(">"), leading);
    }
    Form form = plan.form();
    if (form != null) {
      // Last, so that the browser's own markup for the form, which lacks it, still lines up.
      writes.markup("<input type=\"hidden\" name=\"_bose\" value=\"");
      writes.call("text", FORMS + ".token(" + file.code(form.action()) + ")").markup("\">");
    }
    writes.markup(Tags.isVoid(element) ? "" : "</" + element.name() + ">");
  }

  private void children(Writes writes, boolean leading) {
    if (element.is("head")) {
      writes.call("head");
    } else if (element.is("body")) {
      template.placeEffects(writes);
    }
    template.children(writes, element, plan.children(), leading);
    if (element.is("head")) {
      writes.call("headEnd");
    } else if (element.is("body")) {
      writes.call("effects", "0");
    }
  }

  private void boundText(Writes writes, Value text, boolean leading) {
    String name = text instanceof Value.Leaf leaf ? plainSignal(leaf.expr()) : null;
    if (name != null) {
      String signal = file.code(((Value.Leaf) text).expr());
      writes
          .markup(" bose:bind=\"")
          .call("shown", JavaText.quote(name), signal, Boolean.toString(leading));
      return;
    }
    ServerValues value = new ServerValues(writes, text);
    if (value.isLive()) {
      writes.spec(
          "bose:bind", value.binding((js, self) -> new Binders(js).text("bindText", self, text)));
    }
    value.writeText(writes.markup(">"), leading);
  }

  /** The name of the expression, if it is a writable signal that needs no code to show. */
  private @Nullable String plainSignal(Expr expr) {
    Typed typed = analysis.typed();
    TreePath path = typed.path(expr);
    String type = typed.name(typed.valueType(path));
    if (expr.signalId() != null) {
      return PLAIN_TYPES.contains(type) || type.equals("java.lang.Object")
          ? ServerFile.stateName(expr.signalId())
          : null;
    }
    return path.getLeaf() instanceof IdentifierTree
            && typed.is(typed.type(path), Typed.SIGNAL)
            && !analysis.liveness().isRow(typed.variable(path))
            && PLAIN_TYPES.contains(type)
        ? nameOf(expr, "")
        : null;
  }

  private String nameOf(Expr expr, String otherwise) {
    return analysis.typed().path(expr).getLeaf() instanceof IdentifierTree name
        ? name.getName().toString()
        : otherwise;
  }

  private void choice(Writes writes, Field field, Consumer<Writes> markup) {
    String apart = writes.apart(markup);
    Consumer<Writes> choose =
        to ->
            to.call(
                "choice",
                file.code(field.value()),
                Boolean.toString(field.shape() == Field.Shape.SELECT),
                apart);
    TreePath value = analysis.typed().path(field.value());
    if (analysis.liveness().isLive(value) && !analysis.typed().isSignal(value)) {
      writes.live("live", List.of(value), choose);
    } else {
      choose.accept(writes);
    }
  }

  private String fieldText(Field field) {
    return "dev.bose.internal.render.Fields.text(" + file.code(field.value()) + ")";
  }

  private List<TreePath> code(Expr expr) {
    return List.of(analysis.typed().path(expr));
  }
}
