package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.ElementPlan;
import dev.bose.compiler.internal.analyze.FetchedMarkup;
import dev.bose.compiler.internal.analyze.Field;
import dev.bose.compiler.internal.analyze.Form;
import dev.bose.compiler.internal.analyze.Listener;
import dev.bose.compiler.internal.analyze.Value;
import dev.bose.compiler.internal.parse.Directive;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.parse.Tags;
import dev.bose.compiler.internal.translate.JsScope;
import dev.bose.internal.loader.Loader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Writes a template as JavaScript, for the branches, rows and components that the browser renders.
 */
final class BrowserTemplate {
  private final Browser browser;
  private final Analysis analysis;
  private final JsScope scope;
  private final Binders binders;

  BrowserTemplate(Browser browser) {
    this.browser = browser;
    this.analysis = browser.analysis();
    this.scope = browser.scope();
    this.binders = new Binders(browser);
  }

  String markup(List<Node> nodes) {
    return "markup(" + nodes(null, nodes, false) + ")";
  }

  private String nodes(Node.@Nullable Element parent, List<Node> nodes, boolean chosen) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (!(nodes.get(i) instanceof Node.Verbatim)) {
        String js = node(nodes.get(i), chosen);
        Integer site = Stretches.site(analysis, parent, nodes, i);
        parts.add(site == null ? js : "stretch(" + site + "," + js + ")");
      }
    }
    return "[" + String.join(",", parts) + "]";
  }

  private String node(Node node, boolean chosen) {
    if (node instanceof Node.Text text) {
      return JavaText.quote(text.text());
    }
    if (node instanceof Node.Branch || node instanceof Node.Loop) {
      String given = browser.entries().given(analysis.typed().statement(node));
      if (given != null) {
        return given;
      }
    }
    if (node instanceof Node.Hole hole) {
      return analysis.liveness().isLive(hole.expr())
          ? region(comment -> content(comment, hole.expr()))
          : hole(hole.expr());
    }
    if (node instanceof Node.Branch branch) {
      return analysis.liveness().isLive(branch)
          ? region(comment -> branch(comment, branch))
          : chosen(branch);
    }
    if (node instanceof Node.Loop loop) {
      return analysis.liveness().isLive(loop.items())
          ? region(comment -> loop(comment, loop))
          : rows(loop);
    }
    Node.Element element = (Node.Element) node;
    String js = element(element, chosen);
    return Tags.belongsInHead(element)
        ? "headElement(" + JavaText.quote(Tags.headKey(element)) + "," + js + ")"
        : js;
  }

  private String region(UnaryOperator<String> start) {
    return "region(" + function(start) + ")";
  }

  private String function(UnaryOperator<String> body) {
    String parameter = scope.fresh();
    return scope.arrow(parameter, () -> body.apply(parameter));
  }

  String content(String comment, Expr expr) {
    TreePath path = analysis.typed().path(expr);
    if (FetchedMarkup.isOnlyShown(analysis, analysis.typed().element(path))) {
      return "bindFetched(" + comment + "," + scope.expression(path) + ")";
    }
    return "bindContent(" + comment + "," + browser.getter(() -> hole(expr)) + ")";
  }

  /** Only its type tells whether an empty list is no markup or the text {@code []}. */
  private String hole(Expr expr) {
    TypeMirror type = analysis.typed().valueType(analysis.typed().path(expr));
    boolean text =
        analysis.typed().is(type, "java.lang.Iterable") && !analysis.typed().isMarkup(type);
    return text ? "textOf(" + browser.shown(expr) + ")" : browser.shown(expr);
  }

  /**
   * Whether an arm may use a variable of its condition, and so must be rendered again as that
   * changes.
   */
  static boolean bindsPatterns(Node.Branch branch) {
    return branch.arms().stream()
        .anyMatch(
            arm ->
                arm.condition() != null
                    && arm.condition().code().toString().contains("instanceof"));
  }

  String branch(String comment, Node.Branch branch) {
    if (bindsPatterns(branch)) {
      return "bindContent(" + comment + "," + browser.getter(() -> chosen(branch)) + ")";
    }
    String index = browser.getter(() -> choose(branch, Integer::toString, "-1"));
    String arms =
        branch.arms().stream()
            .map(arm -> browser.getter(() -> markup(arm.body())))
            .collect(Collectors.joining(","));
    return "bindBranch(" + comment + "," + index + ",[" + arms + "])";
  }

  private String chosen(Node.Branch branch) {
    return choose(
        branch,
        index -> "markup(" + nodes(null, branch.arms().get(index).body(), true) + ")",
        "null");
  }

  private String choose(
      Node.Branch branch, java.util.function.IntFunction<String> arm, String none) {
    StringBuilder js = new StringBuilder("(");
    for (int i = 0; i < branch.arms().size(); i++) {
      Expr condition = branch.arms().get(i).condition();
      if (condition == null) {
        return js.append(arm.apply(i)).append(')').toString();
      }
      js.append('(').append(browser.value(condition)).append(")?").append(arm.apply(i)).append(':');
    }
    return js.append(none).append(')').toString();
  }

  String loop(String comment, Node.Loop loop) {
    String items = browser.getter(() -> items(loop));
    Expr key = loop.key();
    String keyOf =
        key == null
            ? "null"
            : scope.arrow(browser.declareBoxed(variable(loop)), () -> browser.compared(key));
    String row = scope.arrow(browser.declareRow(variable(loop)), () -> markup(loop.body()));
    String interner = key == null || Keys.isPlain(analysis.typed(), key) ? "" : ",keyInterner";
    return "bindLoop(" + comment + "," + items + "," + keyOf + "," + row + interner + ")";
  }

  private String rows(Node.Loop loop) {
    String items = items(loop);
    String row = scope.arrow(browser.declareBoxed(variable(loop)), () -> markup(loop.body()));
    Expr key = loop.key();
    if (key == null) {
      return "markup([...(" + items + ")??[]].map(" + row + "))";
    }
    String keyOf =
        scope.arrow(
            browser.declareBoxed(variable(loop)),
            () ->
                Keys.isPrinted(analysis.typed(), key)
                    ? "textOf(" + browser.shown(key) + ")"
                    : browser.value(key));
    return "keyedRows(" + items + "," + keyOf + "," + row + ")";
  }

  private VariableElement variable(Node.Loop loop) {
    return analysis
        .typed()
        .variable(analysis.typed().loopVariable(analysis.typed().path(loop.items())));
  }

  private String items(Node.Loop loop) {
    TreePath path = analysis.typed().path(loop.items());
    String box =
        analysis.typed().valueType(path) instanceof ArrayType array
                && array.getKind() == javax.lang.model.type.TypeKind.ARRAY
            ? Browser.box(array.getComponentType().getKind())
            : null;
    String items = browser.value(loop.items());
    return box == null
        ? items
        : "[...(" + items + ")??[]].map(" + function(v -> "new " + box + "(" + v + ")") + ")";
  }

  private String element(Node.Element element, boolean chosen) {
    ElementPlan plan = new ElementPlan(analysis, element);
    plan.sheets().forEach(sheet -> scope.fact("style:" + sheet.id()));
    List<String> attributes = new ArrayList<>();
    List<String> directives = new ArrayList<>();
    for (ElementPlan.Slot slot : plan.slots()) {
      if (slot.bound() || slot.isIndeterminate() || plan.controlsTick(slot)) {
        directives.add(function(self -> binders.attribute(self, slot.name(), slot.value())));
      } else if (!(slot.base() instanceof Value.Join join && join.parts().isEmpty())) {
        attributes.add(JavaText.quote(slot.name()) + ":" + browser.text(slot.base()));
      }
    }
    String origin = Origins.of(element, plan, chosen);
    if (origin != null) {
      attributes.add("\"bose:at\":" + JavaText.quote(origin));
    }
    plan.toggles()
        .forEach(toggle -> directives.add(function(self -> binders.toggle(self, toggle))));
    String children = content(element, plan, directives);
    behaviour(element, plan, directives);
    // An element of HTML inherits its namespace, since an svg may hold a component's <a> or
    // <title>.
    String namespace =
        switch (element.namespace()) {
          case HTML -> "";
          case SVG -> ",1";
          case MATH -> ",2";
        };
    String start =
        "element("
            + JavaText.quote(element.name())
            + ",{"
            + String.join(",", attributes)
            + "},"
            + children;
    return directives.isEmpty() && namespace.isEmpty()
        ? start + ")"
        : start + ",[" + String.join(",", directives) + "]" + namespace + ")";
  }

  private String content(Node.Element element, ElementPlan plan, List<String> directives) {
    Value text = plan.text();
    if (text == null) {
      return nodes(element, plan.children(), false);
    }
    if (!plan.isLive(text)) {
      String shown = browser.text(text);
      return element.is("textarea") ? "[textareaText(textOf(" + shown + "))]" : "[" + shown + "]";
    }
    directives.add(function(self -> binders.text("bindOwnText", self, text)));
    return "[]";
  }

  private void behaviour(Node.Element element, ElementPlan plan, List<String> directives) {
    Field field = plan.field();
    if (field != null) {
      directives.add(function(self -> binders.field("bindInput", self, field)));
      if (field.writes()) {
        scope.fact("loader:fields");
        directives.add(
            event("input", "", handlerOf(event -> binders.field("readInput", event, field), "")));
      }
    }
    for (Listener listener : plan.listeners()) {
      String handler =
          listener.isReady(analysis)
              ? scope.expression(listener.code())
              : handlerOf(event -> binders.run(event, listener), listener.cancels());
      directives.add(event(listener.type(), listener.modifiers(), handler));
    }
    Form form = plan.form();
    if (form != null) {
      directives.add(
          event("submit", ".prevent", handlerOf(event -> binders.submit(event, form), "")));
    }
    for (Directive ref : element.directives(Directive.Kind.REF)) {
      directives.add(function(self -> "bindRef(" + self + "," + browser.value(ref.value()) + ")"));
    }
  }

  private String handlerOf(UnaryOperator<String> body, String cancels) {
    return HandlerLift.handlerOf(function(body), cancels);
  }

  private String event(String type, String modifiers, String handler) {
    Loader.wordsFor(type, modifiers).forEach(word -> scope.fact("loader:" + word));
    String self = scope.fresh();
    return self
        + "=>bindEvent("
        + self
        + ","
        + JavaText.quote(type)
        + ","
        + JavaText.quote(modifiers)
        + ","
        + handler
        + ")";
  }
}
