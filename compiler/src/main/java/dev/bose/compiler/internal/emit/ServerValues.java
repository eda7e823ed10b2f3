package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.Value;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.internal.render.Escape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeMirror;

/** Writes one {@link Value} on the server, and lifts its binding. */
final class ServerValues {
  private final ServerFile file;
  private final Analysis analysis;
  private final Value value;
  private final List<TreePath> liveCode;
  private final Map<Value.Leaf, String> frozen = new LinkedHashMap<>();

  /** Of a live value, the parts that are not live are evaluated here, once, and sent as text. */
  ServerValues(Writes writes, Value value) {
    this.file = writes.file();
    this.analysis = file.analysis();
    this.value = value;
    this.liveCode =
        value.leaves().stream()
            .map(leaf -> analysis.typed().path(leaf.expr()))
            .filter(analysis.liveness()::isLive)
            .toList();
    for (Value.Leaf leaf : value.leaves()) {
      if (!liveCode.isEmpty() && !analysis.liveness().isLive(leaf.expr())) {
        String variable = file.fresh();
        writes.java("var " + variable + " = " + text(leaf) + ";");
        frozen.put(leaf, variable);
      }
    }
  }

  boolean isLive() {
    return !liveCode.isEmpty();
  }

  Lifted binding(BiFunction<Browser, String, String> body) {
    return Lifted.binding(analysis, liveCode, body).freezing(frozen);
  }

  void writeAttribute(Writes writes, String name) {
    if (value instanceof Value.Constant constant && constant.text().isEmpty()) {
      writes.markup(" " + name);
    } else if (value.isOptional()) {
      paint(
          writes,
          to -> to.call("attribute", file.constants().bytes(" " + name + "=\""), text(value)));
    } else {
      writes.markup(" " + name + "=\"");
      paint(writes, to -> write(to, value, false));
      writes.markup("\"");
    }
  }

  /** Writes the value as an element's content; {@code leading} if that swallows a first newline. */
  void writeText(Writes writes, boolean leading) {
    paint(writes, to -> write(leading ? to.call("leading") : to, value, leading));
  }

  private void paint(Writes writes, Consumer<Writes> body) {
    if (isLive()) {
      writes.live("live", liveCode, body);
    } else {
      body.accept(writes);
    }
  }

  private void write(Writes writes, Value part, boolean leading) {
    if (part instanceof Value.Constant constant && !(leading && constant.text().startsWith("\n"))) {
      writes.markup(Escape.html(constant.text()));
    } else if (part instanceof Value.Sum sum) {
      sum.parts().forEach(each -> write(writes, each, leading));
    } else if (part instanceof Value.Leaf leaf && !frozen.containsKey(leaf)) {
      writeExpression(writes, leaf.expr(), false);
    } else {
      writes.call("text", text(part));
    }
  }

  /** Writes an expression by the cheapest way that its type allows. */
  static void writeExpression(Writes writes, Expr expr, boolean allowsMarkup) {
    ServerFile file = writes.file();
    var typed = file.analysis().typed();
    TypeMirror type = typed.type(typed.path(expr));
    writes.java(file.toLine(expr.span().line()));
    String code = file.code(expr);
    switch (typed.name(type)) {
      case "int", "short", "byte" -> writes.call("integer", code);
      case "double" -> writes.call("decimal", code);
      case "java.lang.String" -> writes.call("text", code);
      default -> {
        if (allowsMarkup) {
          writes.call(
              typed.isMarkupList(typed.valueType(typed.path(expr))) ? "each" : "value", code);
        } else {
          writes.call("text", Writes.ESCAPE + ".text(" + code + ")");
        }
      }
    }
  }

  private String text(Value part) {
    if (part instanceof Value.Constant constant) {
      return JavaText.quote(constant.text());
    }
    if (part instanceof Value.Leaf leaf) {
      String variable = frozen.get(leaf);
      return variable == null ? leaf(leaf) : variable;
    }
    if (part instanceof Value.Escaped escaped) {
      return Writes.ESCAPE + "." + escaped.place().java() + "(" + text(escaped.inner()) + ")";
    }
    if (part instanceof Value.Join join) {
      return Writes.ESCAPE
          + ".join("
          + JavaText.quote(join.separator())
          + ", new java.lang.String[] {"
          + each(join.parts(), ", ")
          + "})";
    }
    return "(" + each(((Value.Sum) part).parts(), " + ") + ")";
  }

  private String each(List<Value> parts, String separator) {
    return parts.stream().map(this::text).collect(Collectors.joining(separator));
  }

  private String leaf(Value.Leaf leaf) {
    String code = file.code(leaf.expr());
    String argument = JavaText.quote(leaf.argument());
    return switch (leaf.kind()) {
      case TEXT -> Writes.ESCAPE + ".text(" + code + ")";
      case OPTIONAL -> Writes.ESCAPE + ".optional(" + code + ")";
      case FLAG -> Writes.ESCAPE + ".flag(" + code + ")";
      case WHEN -> "(" + Writes.ESCAPE + ".holds(" + code + ") ? " + argument + " : null)";
      case UNLESS -> "(" + Writes.ESCAPE + ".holds(" + code + ") ? null : " + argument + ")";
      case DECLARATION -> Writes.ESCAPE + ".declaration(" + argument + ", " + code + ")";
    };
  }
}
