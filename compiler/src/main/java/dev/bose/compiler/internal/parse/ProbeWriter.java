package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.source.MappedText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes a template as Java that only javac reads. A switch expression lets it hold statements in
 * the scope of the {@code html} call, so variables need not be effectively final.
 */
public final class ProbeWriter {
  /** The class of the markers. */
  public static final String PROBE = "dev.bose.internal.render.Probe";

  /** Starts the name of the variable that holds a value; the expression's id follows. */
  public static final String VALUE = "$bose";

  private static final String RENDER = "dev.bose.internal.render.";
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?s)\\{.*|(?:if|for|while|do|switch|try|throw|var)\\b.*|(?:\\+\\+|--).*|.*(?:\\+\\+|--)"
              + "|[\\w$.\\[\\]]+\\s*(?:[-+*/%&|^]?=)[^=].*");

  private final MappedText java;
  private final Expressions expressions;
  private final List<String> loopVariables = new ArrayList<>();
  private int origin;

  ProbeWriter(MappedText java, Expressions expressions) {
    this.java = java;
    this.expressions = expressions;
  }

  void write(Template template) {
    origin = template.span().start();
    code(PROBE + ".template(" + template.id() + ", switch (0) { default -> {");
    nodes(template.nodes());
    origin = template.span().end() - 1;
    code("yield 0; }})");
  }

  private void nodes(List<Node> nodes) {
    for (Node node : nodes) {
      if (node instanceof Node.Hole hole) {
        value(hole.expr());
      } else if (node instanceof Node.Element element) {
        element.attributes().forEach(attribute -> nodes(attribute.value()));
        element.directives().forEach(this::directive);
        nodes(element.children());
      } else if (node instanceof Node.Branch branch) {
        branch(branch);
      } else if (node instanceof Node.Loop loop) {
        loop(loop);
      }
    }
  }

  private void directive(Directive directive) {
    Expr expr = directive.value();
    String text = expr.code().toString();
    boolean call =
        text.endsWith(")") && !text.startsWith("(") && JavaScanner.find(text, 0, '?') < 0;
    boolean statement = JavaScanner.find(text, 0, ';') >= 0 || STATEMENT.matcher(text).matches();
    if (directive.kind() != Directive.Kind.ON || !(call || statement)) {
      value(expr);
      return;
    }
    // Whether a call is the handler's work or makes a Handler is known only from its type.
    boolean taken = loopVariables.contains("event") || expressions.hasLocal("event");
    at(expr);
    code(
        "{ var "
            + (taken ? "$event" + expr.id() : "event")
            + " = "
            + PROBE
            + ".event("
            + expr.id()
            + "); if (true) {");
    expression(expr);
    code(text.endsWith(";") ? "}}" : ";}}");
  }

  private void value(Expr expr) {
    at(expr);
    code("var " + VALUE + expr.id() + " = ");
    if (expr.code().toString().equals("null")) {
      code("(Object) null;");
    } else {
      code("(");
      expression(expr);
      code(");");
    }
  }

  private void branch(Node.Branch branch) {
    String keyword = "";
    for (Node.Arm arm : branch.arms()) {
      code(keyword);
      Expr condition = arm.condition();
      if (condition != null) {
        at(condition);
        boolean pattern = condition.code().toString().contains("instanceof");
        code(
            "if ("
                + PROBE
                + (pattern
                    ? ".pattern(" + condition.id() + ") && ("
                    : ".test(" + condition.id() + ", "));
        code(condition.signalId() == null ? "" : "(dev.bose.Signal<Boolean>) (Object) ");
        expression(condition);
        code("))");
      }
      code("{");
      nodes(arm.body());
      code("}");
      keyword = "else ";
    }
  }

  private void loop(Node.Loop loop) {
    String variable = loop.variable().toString();
    at(loop.items());
    code(variable.matches("\\S+") ? "for (var " : "for (");
    java.append(loop.variable(), 0, variable.length());
    code(
        " : "
            + RENDER
            + "Loops.over("
            + RENDER
            + "Loops.read("
            + PROBE
            + ".items("
            + loop.items().id()
            + ", ");
    expression(loop.items());
    code(")))) {");
    loopVariables.add(variable.replaceFirst("(?s).*\\s", ""));
    if (loop.key() != null) {
      value(loop.key());
    }
    nodes(loop.body());
    loopVariables.remove(loopVariables.size() - 1);
    code("}");
  }

  private void expression(Expr expr) {
    if (expr.signalId() != null) {
      code(RENDER + "Lifts.named(\"" + expr.signalId() + "\")");
    } else {
      java.append(expr.code(), 0, expr.code().length());
    }
    origin = expr.span().end() - 1;
  }

  private void at(Expr expr) {
    origin = expr.span().start();
  }

  private void code(String text) {
    java.append(text, origin);
  }
}
