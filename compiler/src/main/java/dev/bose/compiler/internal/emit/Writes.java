package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import java.util.List;
import java.util.function.Consumer;

/** Java statements that write to one {@code Out}. Neighbouring markup becomes one constant. */
final class Writes {
  static final String OUT = "dev.bose.internal.render.Out";
  static final String ESCAPE = "dev.bose.internal.render.Escape";

  private final ServerFile file;
  private final String out;
  private final StringBuilder java = new StringBuilder();
  private final StringBuilder markup = new StringBuilder();

  Writes(ServerFile file) {
    this.file = file;
    this.out = file.fresh();
  }

  ServerFile file() {
    return file;
  }

  /** The variable that holds the {@code Out}. */
  String out() {
    return out;
  }

  Writes markup(String text) {
    markup.append(text);
    return this;
  }

  /** Calls a method of the {@code Out}. */
  Writes call(String method, String... arguments) {
    return java(out + "." + method + "(" + String.join(", ", arguments) + ");");
  }

  Writes java(String code) {
    if (!markup.isEmpty()) {
      java.append(out)
          .append(".bytes(")
          .append(file.constants().bytes(markup.toString()))
          .append(");");
      markup.setLength(0);
    }
    java.append(code);
    return this;
  }

  /** Writes {@code body} so that it is painted again if a signal that {@code code} read changes. */
  void live(String method, List<TreePath> code, Consumer<Writes> body) {
    java(
        file.withFinalCopies(
            code,
            () -> {
              Writes inner = new Writes(file);
              body.accept(inner);
              return out + "." + method + "(" + inner.out + " -> {" + inner + "});";
            }));
  }

  /** Writes {@code body} as Html of its own, and gives the variable that holds it. */
  String apart(Consumer<Writes> body) {
    String html = file.fresh();
    java("var " + html + " = " + html(file, body) + ";");
    return html;
  }

  /** An expression for the Html that {@code body} writes. */
  static String html(ServerFile file, Consumer<Writes> body) {
    Writes writes = new Writes(file);
    body.accept(writes);
    return "%1$s.close(switch (0) { default -> { var %2$s = %1$s.open();%3$s yield %2$s; }})"
        .formatted(OUT, writes.out, writes);
  }

  /** Writes an attribute whose value is the spec of new browser code. */
  void spec(String attribute, Lifted lifted) {
    markup(" " + attribute + "=\"").call("spec", file.closure(lifted)).markup("\"");
  }

  @Override
  public String toString() {
    return java("").java.toString();
  }
}
