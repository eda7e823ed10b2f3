package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.parse.Directive;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.parse.Tags;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * Refuses live markup that would end the {@code p} around it. The browser would close the paragraph
 * inside the range, and no update could find the range's end.
 */
final class Paragraphs {
  private final Analysis analysis;
  private final Set<Tree> entered = new HashSet<>();

  private Paragraphs(Analysis analysis) {
    this.analysis = analysis;
  }

  static void check(Analysis analysis, Node.Element element) {
    Directive bind = element.directive(Directive.Kind.BIND);
    if (element.is("p")) {
      List<Node> content = bind == null ? element.children() : List.of(new Node.Hole(bind.value()));
      new Paragraphs(analysis).nodes(content, false, null);
    }
  }

  /** {@code blamed} is the paragraph's own hole that the nodes come through, if any. */
  private void nodes(List<Node> nodes, boolean live, @Nullable Expr blamed) {
    Liveness liveness = analysis.liveness();
    for (Node node : nodes) {
      if (node instanceof Node.Element element) {
        if (live && blamed != null && Tags.endsParagraph(element)) {
          String name = "The <" + element.name() + "> of this markup";
          throw new Problem(ErrorCode.MISNESTED, blamed.span(), name, "p");
        }
        if (!element.is("button") && element.namespace() == Node.Namespace.HTML) {
          nodes(element.children(), live, blamed);
        }
      } else if (node instanceof Node.Branch branch) {
        branch.arms().forEach(arm -> nodes(arm.body(), live || liveness.isLive(branch), blamed));
      } else if (node instanceof Node.Loop loop) {
        nodes(loop.body(), live || liveness.isLive(loop.items()), blamed);
      } else if (node instanceof Node.Hole hole) {
        TreePath value = analysis.typed().path(hole.expr());
        results(value, live || liveness.isLive(value), blamed == null ? hole.expr() : blamed);
      }
    }
  }

  private void results(TreePath value, boolean live, Expr blamed) {
    Typed typed = analysis.typed();
    if (!typed.isMarkup(typed.type(value)) || !entered.add(value.getLeaf())) {
      return;
    }
    if (typed.templateId(value) >= 0) {
      nodes(analysis.templates().get(typed.templateId(value)).nodes(), live, blamed);
    } else if (typed.element(value) instanceof ExecutableElement component) {
      TreePath source = analysis.program().trees().getPath(component);
      if (source != null) {
        Results.of(source).forEach(result -> results(result, live, blamed));
      }
    } else {
      Results.of(value).forEach(result -> results(result, live, blamed));
    }
  }
}
