package dev.bose.compiler.internal.analyze;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.css.ScopedSheet;
import dev.bose.compiler.internal.parse.Attribute;
import dev.bose.compiler.internal.parse.Directive;
import dev.bose.compiler.internal.parse.Directive.Kind;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.parse.Tags;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an element's attributes, directives and content come to, for the server and the browser
 * alike.
 */
public final class ElementPlan {
  /**
   * One attribute.
   *
   * @param value all of it, for the first paint
   * @param base all of it but the live {@link #toggles}
   * @param bound whether the browser keeps the whole attribute up to date
   */
  public record Slot(String name, Value value, Value base, boolean bound) {
    /** Whether it is a checkbox's third state, which only a script can set. */
    public boolean isIndeterminate() {
      return name.equals("indeterminate");
    }
  }

  private final Analysis analysis;
  private final Node.Element element;
  private final Values values;
  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private final List<Directive> toggles = new ArrayList<>();
  private final List<Listener> listeners;
  private final @Nullable Form form;
  private List<Node> children;
  private @Nullable Value text;
  private @Nullable Field field;

  public ElementPlan(Analysis analysis, Node.Element element) {
    this.analysis = analysis;
    this.element = element;
    this.values = new Values(analysis, element);
    this.children = element.children();
    this.listeners =
        element.directives(Kind.ON).stream().map(on -> Listener.of(analysis, on)).toList();
    boolean valueIsContent = Field.shapeOf(element) != null && element.directive(Kind.BIND) == null;
    if (element.is("textarea") && soleHole(children) != null) {
      show(Objects.requireNonNull(soleHole(children)));
    }
    for (Attribute attribute : element.attributes()) {
      Expr whole = soleHole(attribute.value());
      if (valueIsContent && attribute.name().equals("value") && whole != null) {
        show(whole);
      } else {
        put(attribute.name(), values.attribute(attribute));
      }
    }
    for (Directive bind : element.directives(Kind.ATTRIBUTE)) {
      if (valueIsContent && bind.argument().equals("value")) {
        show(bind.value());
      } else {
        bindAttribute(bind.argument(), bind.value());
      }
    }
    merge(
        "class", " ", element.directives(Kind.CLASS).stream().flatMap(values::withScoped).toList());
    merge("style", ";", element.directives(Kind.STYLE));
    element.directives(Kind.SHOW).forEach(show -> put("hidden", values.toggle(show)));
    element.directives(Kind.BIND).forEach(bind -> bind(bind.value()));
    element.directives(Kind.REF).forEach(this::checkRef);
    this.form = Form.of(analysis, element);
    if (form != null) {
      put("method", new Value.Constant("post"));
      if (form.hasFiles()) {
        put("enctype", new Value.Constant("multipart/form-data"));
      }
    }
    if (field != null && field.shape() == Field.Shape.TEXTAREA) {
      children = List.of();
    }
    // A slider cuts a value down to the limits that it has when the value is set.
    if (element.is("input") && (slots.containsKey("min") || slots.containsKey("max"))) {
      Slot value = slots.remove("value");
      if (value != null) {
        slots.put("value", value);
      }
    }
    Paragraphs.check(analysis, element);
    if (isTextBinding()) {
      text = values.text(children);
    }
  }

  public Collection<Slot> slots() {
    return slots.values();
  }

  /** The live class and style directives that have bindings of their own. */
  public List<Directive> toggles() {
    return toggles;
  }

  public List<Listener> listeners() {
    return listeners;
  }

  /** The content, unless it is {@link #text}. */
  public List<Node> children() {
    return children;
  }

  /** The content, if it is one piece of text that needs no range to be live. */
  public @Nullable Value text() {
    return text;
  }

  public @Nullable Field field() {
    return field;
  }

  public @Nullable Form form() {
    return form;
  }

  public Set<ScopedSheet> sheets() {
    return values.sheets();
  }

  public boolean isLive(Value value) {
    return value.leaves().stream().anyMatch(leaf -> analysis.liveness().isLive(leaf.expr()));
  }

  /**
   * A box whose handler stores its tick shows the stored one after each re-run, even where the
   * attribute stays the same: its row may show another item by then. Any other box is the person's.
   */
  public boolean controlsTick(Slot slot) {
    return slot.name().equals("checked")
        && !slot.value().leaves().isEmpty()
        && listeners.stream().anyMatch(each -> each.type().matches("change|click|input"));
  }

  private void put(String name, Value value) {
    slots.put(name, new Slot(name, value, value, isLive(value)));
  }

  private void bindAttribute(String name, Expr expr) {
    Slot written = slots.get(name);
    Value value = values.bound(name, expr);
    boolean adds = written != null && (name.equals("class") || name.equals("style"));
    put(
        name,
        written != null && adds
            ? new Value.Join(name.equals("class") ? " " : ";", List.of(written.value(), value))
            : value);
  }

  private void merge(String name, String separator, List<Directive> directives) {
    if (directives.isEmpty()) {
      return;
    }
    Slot written = slots.get(name);
    // A binding of the whole attribute would undo the toggles, so it takes them in.
    boolean bound = written != null && written.bound();
    List<Value> all = new ArrayList<>(written == null ? List.of() : List.of(written.value()));
    List<Value> base = new ArrayList<>(all);
    for (Directive directive : directives) {
      Value toggle = values.toggle(directive);
      all.add(toggle);
      if (bound || !isLive(toggle)) {
        base.add(toggle);
      } else {
        toggles.add(directive);
      }
    }
    slots.put(
        name,
        new Slot(name, new Value.Join(separator, all), new Value.Join(separator, base), bound));
  }

  private void bind(Expr expr) {
    field = Field.of(analysis, element, expr);
    if (field != null) {
      slots.remove(field.shape() == Field.Shape.TEXT ? "value" : "checked");
    } else if (element.is("input")) {
      bindAttribute(Field.isTicked(element) ? "checked" : "value", expr);
    } else {
      children = List.of(new Node.Hole(expr));
    }
  }

  /** Makes an expression the value of a select or a textarea, which ignore that attribute. */
  private void show(Expr expr) {
    field = Field.showing(analysis, element, expr);
    if (field == null) {
      children = List.of(new Node.Hole(expr));
    }
  }

  private static @Nullable Expr soleHole(List<Node> nodes) {
    return nodes.size() == 1 && nodes.get(0) instanceof Node.Hole hole ? hole.expr() : null;
  }

  private void checkRef(Directive ref) {
    TreePath path = analysis.typed().path(ref.value());
    if (!analysis.typed().is(analysis.typed().type(path), "dev.bose.Ref")) {
      throw new Problem(
          ErrorCode.WRONG_TYPE,
          ref.value().span(),
          "bose:ref",
          "a Ref from useRef()",
          analysis.typed().type(path));
    }
  }

  private boolean isTextBinding() {
    if (Tags.isTextOnly(element)) {
      return field == null;
    }
    Typed typed = analysis.typed();
    boolean onlyText =
        children.stream()
            .allMatch(
                node ->
                    node instanceof Node.Text
                        || (node instanceof Node.Hole hole
                            && (hole.expr().signalId() != null
                                ? !typed.isMarkup(typed.valueType(typed.path(hole.expr())))
                                : !typed.mayBeMarkup(typed.valueType(typed.path(hole.expr()))))));
    return onlyText
        && (children.size() == 1 || element.is("option"))
        && analysis.liveness().usesState(children);
  }
}
