package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a template, shaped as the browser will shape it. */
public sealed interface Node {
  /** Text, with its character references decoded. */
  record Text(String text) implements Node {}

  /** A comment or a doctype, written as it stands and only by the server. */
  record Verbatim(String markup) implements Node {}

  /** A {@code ${...}}. */
  record Hole(Expr expr) implements Node {}

  /** An element, whose children may be changed until the template is read. */
  record Element(
      String name,
      Namespace namespace,
      List<Attribute> attributes,
      List<Directive> directives,
      List<Node> children,
      Span span)
      implements Node {
    /** Whether this is the HTML element of that name. */
    public boolean is(String htmlName) {
      return namespace == Namespace.HTML && name.equals(htmlName);
    }

    public @Nullable Attribute attribute(String wanted) {
      return attributes.stream()
          .filter(attribute -> attribute.name().equalsIgnoreCase(wanted))
          .findFirst()
          .orElse(null);
    }

    public List<Directive> directives(Directive.Kind kind) {
      return directives.stream().filter(directive -> directive.kind() == kind).toList();
    }

    public @Nullable Directive directive(Directive.Kind kind) {
      return directives(kind).stream().findFirst().orElse(null);
    }
  }

  /** A {@code bose:if} and the alternatives that follow it. */
  record Branch(List<Arm> arms) implements Node {}

  /** One alternative of a {@link Branch}; {@code bose:else} has no condition. */
  record Arm(@Nullable Expr condition, List<Node> body) {}

  /** A {@code bose:for}; {@code variable} is a name, perhaps after a type. */
  record Loop(MappedText variable, Expr items, @Nullable Expr key, List<Node> body)
      implements Node {}

  /** The kinds of element that a browser tells apart. */
  enum Namespace {
    HTML,
    SVG,
    MATH
  }
}
