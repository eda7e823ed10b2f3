package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.SwitchExpressionTree;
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
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** Lists the largest parts of a live hole, branch or loop that nothing in it can change. */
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
    if (range instanceof Node.Hole) {
      search.node(range, List.of(), false);
    } else {
      search.inside(range, List.of(), false);
    }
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

  /** Whether one rendering can serve for all, which it cannot if each needs signals of its own. */
  private boolean servesAll(TreePath markup, boolean repeated) {
    return !repeated || !Reached.any(analysis.program(), markup, this::mayMakeState);
  }

  private boolean mayMakeState(TreePath path) {
    return String.valueOf(typed.callee(path, Typed.BOSE))
            .matches("use.*|(server|resource|effect)\\$")
        || (typed.element(path) instanceof ExecutableElement method
            && method.getModifiers().contains(Modifier.ABSTRACT)
            && typed.is(typed.type(path), Typed.HTML));
  }

  /** A node is {@code repeated} if it lies in a loop. */
  private void node(Node node, List<Premise> premises, boolean repeated) {
    if (node instanceof Node.Hole hole) {
      TreePath value = typed.path(hole.expr());
      if (analysis.liveness().isLive(value)) {
        choices(value, premises, repeated);
      } else if (!typed.isMarkup(typed.type(value))) {
        value(hole.expr(), premises);
      } else if (isStill(value) && servesAll(value, repeated)) {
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
      if (!analysis.liveness().isRange(node)
          && usesOnlyOutside(whole)
          && servesAll(whole, repeated)) {
        parts.add(new Part(whole, node, premises));
      } else {
        inside(node, premises, repeated);
      }
    }
  }

  /** Looks into what a live expression chooses among. */
  private void choices(TreePath value, List<Premise> premises, boolean repeated) {
    TypeMirror type = typed.type(value);
    boolean sendable =
        typed.is(type, Typed.HTML)
            ? servesAll(value, repeated)
            : typed.is(type, "java.lang.String");
    if (sendable && value.getLeaf() instanceof MethodInvocationTree && isStill(value)) {
      parts.add(new Part(value, null, premises));
    } else if (typed.templateId(value) >= 0) {
      nodes(analysis.templates().get(typed.templateId(value)).nodes(), premises, repeated);
    } else if (value.getLeaf() instanceof ConditionalExpressionTree choice) {
      TreePath test = Typed.child(value, choice.getCondition());
      choices(
          Typed.child(value, choice.getTrueExpression()), given(premises, test, true), repeated);
      choices(
          Typed.child(value, choice.getFalseExpression()), given(premises, test, false), repeated);
    } else if (value.getLeaf() instanceof SwitchExpressionTree choice
        && analysis.liveness().isLive(Typed.child(value, choice.getExpression()))) {
      Results.of(value).forEach(result -> choices(result, premises, repeated));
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
    List<Premise> reached = premises;
    for (Node.Arm arm : ((Node.Branch) node).arms()) {
      Expr condition = arm.condition();
      if (condition == null) {
        nodes(arm.body(), reached, repeated);
      } else {
        value(condition, reached);
        nodes(arm.body(), given(reached, typed.path(condition), true), repeated);
        reached = given(reached, typed.path(condition), false);
      }
    }
  }

  /** The premises, and what the server can tell from a condition's having this value. */
  private List<Premise> given(List<Premise> premises, TreePath test, boolean holds) {
    if (isStill(test)) {
      return Stream.concat(premises.stream(), Stream.of(new Premise(test, holds))).toList();
    }
    Tree.Kind splits = holds ? Tree.Kind.CONDITIONAL_AND : Tree.Kind.CONDITIONAL_OR;
    if (test.getLeaf() instanceof BinaryTree both && both.getKind() == splits) {
      List<Premise> left = given(premises, Typed.child(test, both.getLeftOperand()), holds);
      return given(left, Typed.child(test, both.getRightOperand()), holds);
    }
    return premises;
  }

  private boolean bindsVariable(TreePath code) {
    return typed.isBoolean(typed.type(code)) && code.getLeaf().toString().contains("instanceof");
  }
}
