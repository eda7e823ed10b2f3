package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.EarlyParts.Part;
import dev.bose.compiler.internal.analyze.EarlyParts.Premise;
import dev.bose.compiler.internal.parse.Directive;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.translate.Capture;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;

/** Lists the largest parts of a live branch or loop that nothing in it can change. */
final class StillParts {
  private final Analysis analysis;
  private final Typed typed;
  private final Set<Element> outside;
  private final List<Part> parts = new ArrayList<>();

  private StillParts(Analysis analysis, TreePath range) {
    this.analysis = analysis;
    this.typed = analysis.typed();
    this.outside = variablesOf(range);
  }

  static List<Part> of(Analysis analysis, Node range) {
    StillParts search = new StillParts(analysis, analysis.typed().statement(range));
    search.inside(range, List.of(), false);
    return search.parts;
  }

  private Set<Element> variablesOf(TreePath code) {
    return FreeVariables.onServer(analysis, code).captures().stream()
        .map(Capture::element)
        .collect(Collectors.toSet());
  }

  private boolean isStill(TreePath code) {
    return !analysis.liveness().isLive(code) && usesOnlyOutside(code);
  }

  private boolean usesOnlyOutside(TreePath code) {
    return outside.containsAll(variablesOf(code));
  }

  /** Markup that is {@code repeated} cannot be made once, as its copies would share signals. */
  private void node(Node node, List<Premise> premises, boolean repeated) {
    if (node instanceof Node.Hole hole) {
      TreePath value = typed.path(hole.expr());
      if (!typed.isMarkup(typed.type(value))) {
        value(hole.expr(), premises);
      } else if (!repeated && isStill(value)) {
        parts.add(new Part(value, hole, premises));
      }
    } else if (node instanceof Node.Element element) {
      element.attributes().forEach(each -> nodes(each.value(), premises, repeated));
      for (Directive directive : element.directives()) {
        switch (directive.kind()) {
          case BIND -> node(new Node.Hole(directive.value()), premises, repeated);
          case ATTRIBUTE, CLASS, STYLE, SHOW -> value(directive.value(), premises);
          default -> {}
        }
      }
      nodes(element.children(), premises, repeated);
    } else if (node instanceof Node.Branch || node instanceof Node.Loop) {
      TreePath whole = typed.statement(node);
      if (!repeated && !analysis.liveness().isRange(node) && usesOnlyOutside(whole)) {
        parts.add(new Part(whole, node, premises));
      } else {
        inside(node, premises, repeated);
      }
    }
  }

  private void nodes(List<Node> nodes, List<Premise> premises, boolean repeated) {
    nodes.forEach(node -> node(node, premises, repeated));
  }

  private void value(Expr expr, List<Premise> premises) {
    if (isStill(typed.path(expr)) && !bindsVariable(typed.path(expr))) {
      parts.add(new Part(typed.path(expr), null, premises));
    }
  }

  private void inside(Node node, List<Premise> premises, boolean repeated) {
    if (node instanceof Node.Loop loop) {
      nodes(loop.body(), premises, true);
      return;
    }
    List<Premise> reached = new ArrayList<>(premises);
    for (Node.Arm arm : ((Node.Branch) node).arms()) {
      List<Premise> shown = new ArrayList<>(reached);
      Expr condition = arm.condition();
      if (condition != null) {
        value(condition, List.copyOf(reached));
        TreePath test = typed.path(condition);
        assume(test, shown);
        if (isStill(test)) {
          reached.add(new Premise(test, false));
        }
      }
      nodes(arm.body(), shown, repeated);
    }
  }

  /** Adds what the server can tell of a condition that holds. */
  private void assume(TreePath test, List<Premise> premises) {
    if (isStill(test)) {
      premises.add(new Premise(test, true));
    } else if (test.getLeaf() instanceof BinaryTree both
        && both.getKind() == Tree.Kind.CONDITIONAL_AND) {
      assume(Typed.child(test, both.getLeftOperand()), premises);
      assume(Typed.child(test, both.getRightOperand()), premises);
    }
  }

  private boolean bindsVariable(TreePath code) {
    return typed.isBoolean(typed.type(code)) && code.getLeaf().toString().contains("instanceof");
  }
}
