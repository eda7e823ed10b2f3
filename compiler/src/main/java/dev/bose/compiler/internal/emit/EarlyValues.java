package dev.bose.compiler.internal.emit;

import dev.bose.compiler.internal.analyze.EarlyParts;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.parse.Node;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeMirror;

/**
 * Evaluates the {@link EarlyParts} of one template, each before the outermost range that holds it.
 */
final class EarlyValues {
  private final ServerTemplate template;
  private final ServerFile file;
  private final Typed typed;

  EarlyValues(ServerTemplate template, ServerFile file) {
    this.template = template;
    this.file = file;
    this.typed = file.analysis().typed();
  }

  /**
   * Writes what a live hole, branch or loop needs first, and gives it in the form for its closure.
   */
  List<Given> evaluate(Writes writes, Node range) {
    List<Given> given = new ArrayList<>();
    for (EarlyParts.Part part : file.analysis().early().of(file.analysis(), range)) {
      String variable = file.evaluated(part.code());
      if (variable == null) {
        variable = declare(writes, part);
      }
      boolean flag = typed.isBoolean(typed.type(part.code()));
      given.add(
          part.markup() != null || typed.is(typed.type(part.code()), Typed.HTML)
              ? new Given(part.code(), "markup", named(Typed.HTML), variable)
              : new Given(
                  part.code(),
                  "text",
                  named("java.lang.String"),
                  flag ? variable : Writes.ESCAPE + ".optional(" + variable + ")"));
    }
    return given;
  }

  private String declare(Writes writes, EarlyParts.Part part) {
    // A part is never evaluated, and so never sent, if the server can tell that it stays hidden.
    StringBuilder shown = new StringBuilder("true");
    for (EarlyParts.Premise premise : part.premises()) {
      shown
          .append(premise.holds() ? " && (" : " && !(")
          .append(file.code(premise.condition()))
          .append(')');
    }
    Node markup = part.markup();
    String value =
        markup == null
            ? file.code(part.code())
            : Writes.html(file, to -> template.roots(to, List.of(markup)));
    String variable = file.fresh();
    writes.java("var %s = %s ? (%s) : null;".formatted(variable, shown, value));
    file.evaluate(part.code(), variable);
    return variable;
  }

  private TypeMirror named(String name) {
    return file.analysis().program().elements().getTypeElement(name).asType();
  }
}
