package dev.bose.compiler.internal.analyze;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Value.Escaped;
import dev.bose.compiler.internal.analyze.Value.Escaped.Place;
import dev.bose.compiler.internal.analyze.Value.Leaf;
import dev.bose.compiler.internal.css.ScopedSheet;
import dev.bose.compiler.internal.parse.Attribute;
import dev.bose.compiler.internal.parse.Directive;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.parse.Tags;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Chooses the escaping for each hole of one element, by the place where it stands. */
final class Values {
  private final Analysis analysis;
  private final Node.Element element;
  private final Set<ScopedSheet> sheets = new LinkedHashSet<>();

  Values(Analysis analysis, Node.Element element) {
    this.analysis = analysis;
    this.element = element;
  }

  /** The sheets whose class names were written in as constants. */
  Set<ScopedSheet> sheets() {
    return sheets;
  }

  /** Texts and holes as plain text. */
  Value text(List<Node> nodes) {
    return sum(nodes.stream().map(this::piece).toList());
  }

  Value attribute(Attribute attribute) {
    List<Node> nodes = attribute.value();
    if (nodes.size() == 1 && nodes.get(0) instanceof Node.Hole hole) {
      boolean flag = Tags.isBooleanAttribute(attribute.name());
      return whole(attribute.name(), leaf(flag ? Leaf.Kind.FLAG : Leaf.Kind.TEXT, hole.expr()));
    }
    if (isUrl(attribute.name())) {
      return url(nodes);
    }
    return attribute.name().equals("style")
        ? sum(nodes.stream().map(node -> escaped(Place.STYLE_VALUE, piece(node))).toList())
        : text(nodes);
  }

  /** The value of {@code bose:bind:NAME}, where null leaves the attribute out. */
  Value bound(String name, Expr expr) {
    return whole(
        name, leaf(Tags.isBooleanAttribute(name) ? Leaf.Kind.FLAG : Leaf.Kind.OPTIONAL, expr));
  }

  /** A {@code bose:class}, and one like it for each scoped class of its name. */
  Stream<Directive> withScoped(Directive toggle) {
    List<Directive> all = new ArrayList<>(List.of(toggle));
    TreePath place = analysis.typed().path(toggle.value());
    for (StyleSheets.ClassName name : analysis.sheets().near(place, toggle.argument())) {
      sheets.add(name.sheet());
      all.add(new Directive(toggle.kind(), name.scoped(), "", toggle.value(), toggle.span()));
    }
    return all.stream();
  }

  /** What {@code bose:class}, {@code bose:style} or {@code bose:show} adds to its attribute. */
  Value toggle(Directive directive) {
    if (directive.kind() == Directive.Kind.STYLE) {
      return new Leaf(Leaf.Kind.DECLARATION, directive.value(), directive.argument());
    }
    Typed typed = analysis.typed();
    TypeMirror type = typed.valueType(typed.path(directive.value()));
    boolean shows = directive.kind() == Directive.Kind.SHOW;
    if (!typed.isBoolean(type) && directive.value().signalId() == null) {
      throw new Problem(
          ErrorCode.WRONG_TYPE,
          directive.value().span(),
          shows ? "bose:show" : "bose:class",
          "a boolean",
          type);
    }
    if (shows) {
      sheets.add(analysis.sheets().hiding());
    }
    return shows
        ? new Leaf(Leaf.Kind.UNLESS, directive.value(), "")
        : new Leaf(Leaf.Kind.WHEN, directive.value(), directive.argument());
  }

  private boolean isUrl(String name) {
    Attribute target = element.attribute("attributeName");
    boolean animatesLink =
        Set.of("to", "from", "values").contains(name)
            && target != null
            && String.valueOf(target.constant()).endsWith("href");
    return animatesLink || Tags.isUrlAttribute(element, name);
  }

  private Value whole(String name, Value value) {
    if (isUrl(name)) {
      return escaped(Place.URL, value);
    }
    return name.equalsIgnoreCase("style") ? escaped(Place.STYLE_LIST, value) : value;
  }

  /** Holes before any delimiter may give the scheme; a later hole is one segment or one value. */
  private Value url(List<Node> nodes) {
    List<Value> parts = new ArrayList<>();
    boolean delimited = false;
    boolean data = false;
    boolean givesScheme = false;
    for (Node node : nodes) {
      if (node instanceof Node.Text text) {
        data |= parts.isEmpty() && text.text().regionMatches(true, 0, "data:", 0, 5);
        delimited |= text.text().matches("(?s).*[/?#:].*");
      } else {
        givesScheme |= !delimited || data;
      }
      parts.add(delimited ? escaped(Place.URL_PART, piece(node)) : piece(node));
    }
    return givesScheme ? new Escaped(Place.URL, sum(parts)) : sum(parts);
  }

  private Value piece(Node node) {
    return node instanceof Node.Hole hole
        ? leaf(Leaf.Kind.TEXT, hole.expr())
        : new Value.Constant(((Node.Text) node).text());
  }

  private Value leaf(Leaf.Kind kind, Expr expr) {
    TreePath path = analysis.typed().path(expr);
    StyleSheets.ClassName className = analysis.sheets().className(path);
    if (className != null) {
      sheets.add(className.sheet());
      return new Value.Constant(className.scoped());
    }
    TypeMirror type = analysis.typed().valueType(path);
    if (analysis.typed().isMarkup(type) || analysis.typed().is(type, "dev.bose.Handler")) {
      throw new Problem(
          ErrorCode.WRONG_TYPE,
          expr.span(),
          "This place in <" + element.name() + ">",
          "text",
          type);
    }
    return new Leaf(kind, expr, "");
  }

  private Value escaped(Place place, Value value) {
    boolean digits =
        value instanceof Leaf leaf
            && analysis.typed().type(analysis.typed().path(leaf.expr())).getKind() == TypeKind.INT;
    return value instanceof Value.Constant || digits ? value : new Escaped(place, value);
  }

  private static Value sum(List<Value> parts) {
    if (parts.stream().allMatch(Value.Constant.class::isInstance)) {
      return new Value.Constant(
          String.join("", parts.stream().map(part -> ((Value.Constant) part).text()).toList()));
    }
    return parts.size() == 1 ? parts.get(0) : new Value.Sum(parts);
  }
}
