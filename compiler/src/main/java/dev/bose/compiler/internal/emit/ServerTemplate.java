package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.StyleSheets;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.parse.Template;
import dev.bose.compiler.internal.translate.Capture;
import dev.bose.internal.render.Escape;
import java.util.List;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Writes a template's texts, holes, branches and loops as Java. */
final class ServerTemplate {
  private static final String LOOPS = "dev.bose.internal.render.Loops";

  private final ServerFile file;
  private final Analysis analysis;
  private final Typed typed;
  private final int effects;

  private ServerTemplate(ServerFile file, int effects) {
    this.file = file;
    this.analysis = file.analysis();
    this.typed = analysis.typed();
    this.effects = effects;
  }

  /** An expression of type Html, to stand in place of {@code call}. */
  static String expression(ServerFile file, Template template, TreePath call) {
    ServerTemplate writer = new ServerTemplate(file, EffectLift.claimedBy(file.analysis(), call));
    return Writes.html(file, writes -> writer.write(writes, template, call));
  }

  private void write(Writes writes, Template template, TreePath call) {
    analysis
        .sheets()
        .classless(call)
        .forEach(sheet -> writes.call("style", file.constants().sheet(sheet)));
    if (template.nodes().stream()
        .noneMatch(node -> node instanceof Node.Element root && root.is("html"))) {
      placeEffects(writes);
    }
    roots(writes, template.nodes());
  }

  /** Places the effects of the method that returns this template. */
  void placeEffects(Writes writes) {
    if (effects != 0) {
      writes.call("effects", Integer.toString(effects));
    }
  }

  /** Writes nodes whose elements may hold state. */
  void roots(Writes writes, List<Node> nodes) {
    siblings(writes, null, nodes, false);
  }

  /**
   * Writes the content of an element.
   *
   * @param leading whether the element swallows a first newline
   */
  void children(Writes writes, Node.Element parent, List<Node> nodes, boolean leading) {
    if (leading && !nodes.isEmpty()) {
      if (nodes.get(0) instanceof Node.Text text) {
        writes.markup(text.text().startsWith("\n") ? "\n" : "");
      } else {
        writes.call("leading");
      }
    }
    siblings(writes, parent, nodes, false);
  }

  private void siblings(
      Writes writes, Node.@Nullable Element parent, List<Node> nodes, boolean chosen) {
    for (int i = 0; i < nodes.size(); i++) {
      Integer site = Stretches.site(analysis, parent, nodes, i);
      if (site != null) {
        writes.call("stretch", site.toString());
      }
      node(writes, nodes.get(i), parent == null, chosen);
      if (site != null) {
        writes.call("stretchEnd");
      }
    }
  }

  private void node(Writes writes, Node node, boolean roots, boolean chosen) {
    boolean whole = node instanceof Node.Branch || node instanceof Node.Loop;
    String evaluated = whole ? file.evaluated(typed.statement(node)) : null;
    if (evaluated != null) {
      writes.call("value", evaluated);
    } else if (node instanceof Node.Text text) {
      writes.markup(Escape.content(text.text()));
    } else if (node instanceof Node.Verbatim verbatim) {
      writes.markup(verbatim.markup());
    } else if (node instanceof Node.Hole hole) {
      hole(writes, hole.expr());
    } else if (node instanceof Node.Branch branch) {
      branch(writes, branch);
    } else if (node instanceof Node.Loop loop) {
      loop(writes, loop);
    } else {
      new ServerElement(this, file, (Node.Element) node, chosen).write(writes, roots);
    }
  }

  private void hole(Writes writes, Expr expr) {
    TreePath path = typed.path(expr);
    StyleSheets.ClassName className = analysis.sheets().className(path);
    if (className != null) {
      writes
          .call("style", file.constants().sheet(className.sheet()))
          .markup(Escape.content(className.scoped()));
    } else if (analysis.liveness().isLive(expr)) {
      Lifted lifted =
          Lifted.binding(
              analysis,
              List.of(path),
              (js, comment) -> new BrowserTemplate(js).content(comment, expr));
      boolean owns = typed.mayBeMarkup(typed.valueType(path));
      List<Given> early = new EarlyValues(this, file).evaluate(writes, new Node.Hole(expr));
      range(
          writes,
          lifted.given(early),
          owns,
          to -> {
            ServerValues.writeExpression(to, expr, true);
            if (owns) {
              to.call("looseEffects");
            }
          });
    } else if (typed.isMarkup(typed.type(path)) && file.evaluated(path) != null) {
      writes.call("value", file.code(expr));
    } else {
      ServerValues.writeExpression(writes, expr, true);
    }
  }

  private void range(
      Writes writes, Lifted lifted, boolean owns, java.util.function.Consumer<Writes> content) {
    writes.markup("<!--[").call("spec", file.closure(lifted)).markup("-->");
    writes.live(owns ? "liveContent" : "live", List.of(lifted.origin()), content);
    writes.markup("<!--]-->");
  }

  private void branch(Writes writes, Node.Branch branch) {
    if (!analysis.liveness().isLive(branch)) {
      arms(writes, branch, false);
      return;
    }
    Lifted lifted =
        Lifted.binding(
            analysis,
            List.of(typed.statement(branch)),
            (js, comment) -> new BrowserTemplate(js).branch(comment, branch));
    boolean asContent = BrowserTemplate.bindsPatterns(branch);
    List<Given> early = new EarlyValues(this, file).evaluate(writes, branch);
    range(
        writes,
        lifted.given(early),
        asContent,
        to -> {
          arms(to, branch, !asContent);
          to.call("looseEffects").call("made");
        });
  }

  private void arms(Writes writes, Node.Branch branch, boolean marked) {
    boolean complete = false;
    for (int i = 0; i < branch.arms().size(); i++) {
      Node.Arm arm = branch.arms().get(i);
      Expr condition = arm.condition();
      complete = condition == null;
      writes.java(
          (i == 0 ? "" : "else ")
              + (condition == null ? "" : "if (" + test(condition) + ")")
              + " {");
      writes.markup(marked ? "<!--=" + i + "-->" : "");
      siblings(writes, null, arm.body(), !marked);
      writes.java("}");
    }
    if (marked && !complete) {
      writes.java("else {").markup("<!--=-1-->").java("}");
    }
  }

  private String test(Expr condition) {
    return typed.type(typed.path(condition)).getKind() == TypeKind.BOOLEAN
        ? file.code(condition)
        : Writes.ESCAPE + ".holds(" + file.code(condition) + ")";
  }

  private void loop(Writes writes, Node.Loop loop) {
    if (!analysis.liveness().isLive(loop.items())) {
      stillRows(writes, loop);
      return;
    }
    TreePath items = typed.path(loop.items());
    VariableElement variable = typed.variable(typed.loopVariable(items));
    Capture item =
        new Capture(variable.getSimpleName().toString(), variable, variable.asType(), items, true);
    Lifted lifted =
        Lifted.binding(
            analysis,
            List.of(typed.statement(loop)),
            (js, comment) -> new BrowserTemplate(js).loop(comment, loop));
    List<Given> early = new EarlyValues(this, file).evaluate(writes, loop);
    range(writes, lifted.sending(item).given(early), false, to -> rows(to, loop, item));
  }

  private void stillRows(Writes writes, Node.Loop loop) {
    Expr key = loop.key();
    if (key == null) {
      writes.java(header(loop));
      roots(writes, loop.body());
      writes.java("}");
      return;
    }
    String rows = file.fresh();
    writes.java("var %s = %s.keyedRows();".formatted(rows, writes.out())).java(header(loop));
    String text = Keys.isPrinted(typed, key) ? Writes.ESCAPE + ".text" : "";
    writes.java("if (%1$s != null) %1$s.next(%2$s(%3$s));".formatted(rows, text, file.code(key)));
    roots(writes, loop.body());
    writes.java("} if (%1$s != null) %1$s.end();".formatted(rows));
  }

  private void rows(Writes writes, Node.Loop loop, Capture item) {
    Expr key = loop.key();
    String keys = file.fresh();
    writes.java(key == null ? "" : "var " + keys + " = new java.util.HashSet<java.lang.Object>();");
    writes.java(header(loop));
    if (key != null) {
      writes.java(Writes.OUT + ".key(" + keys + ", " + file.code(key) + ");");
    }
    writes.java(
        "var %s = %s.row(%s, %s);"
            .formatted(
                ServerFile.rowSignal(item.element()),
                writes.out(),
                JavaText.quote(item.name()),
                item.name()));
    roots(writes, loop.body());
    writes.call("looseEffects").call("made").java("}");
  }

  private String header(Node.Loop loop) {
    String variable = loop.variable().toString().replace('\n', ' ');
    String items = file.code(loop.items());
    TypeMirror type = typed.variable(typed.loopVariable(typed.path(loop.items()))).asType();
    String implied = type.getKind().isPrimitive() ? type + " " : "var ";
    return "for (%s : %s.over(%s.read(%s))) {"
        .formatted(variable.matches("\\S+") ? implied + variable : variable, LOOPS, LOOPS, items);
  }
}
