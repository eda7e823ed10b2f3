package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.parse.Directive.Kind;
import dev.bose.compiler.internal.parse.Node.Arm;
import dev.bose.compiler.internal.parse.Node.Branch;
import dev.bose.compiler.internal.parse.Node.Element;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns elements with {@code bose:if} and {@code bose:for} into branches and loops. */
final class Structure {
  private final Expressions expressions;

  Structure(Expressions expressions) {
    this.expressions = expressions;
  }

  /** Whether this is a {@code template} that only carries a branch or a loop. */
  static boolean isWrapper(Element element) {
    return element.name().equals("template")
        && element.directives().stream().anyMatch(directive -> directive.kind().isStructural());
  }

  List<Node> shape(List<Node> nodes) {
    List<Node> shaped = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof Element element) {
        add(element, shaped);
      } else {
        shaped.add(node);
      }
    }
    return shaped;
  }

  private void add(Element element, List<Node> shaped) {
    Directive condition = condition(element);
    Directive loop = element.directive(Kind.FOR);
    Directive key = element.directive(Kind.KEY);
    if (key != null && loop == null) {
      throw misplaced(key, "has no loop", "Put it on the element that has bose:for.");
    }
    List<Node> body = body(element);
    if (condition == null || condition.kind() == Kind.IF) {
      // Beside a loop, a condition is asked of each item.
      if (condition != null) {
        body = List.of(new Branch(new ArrayList<>(List.of(new Arm(condition.value(), body)))));
      }
      shaped.addAll(looped(loop, key, body));
    } else {
      Expr test = condition.kind() == Kind.ELSE ? null : condition.value();
      openBranch(shaped, condition).arms().add(new Arm(test, looped(loop, key, body)));
    }
  }

  private static @Nullable Directive condition(Element element) {
    List<Directive> conditions =
        element.directives().stream()
            .filter(d -> d.kind() == Kind.IF || d.kind() == Kind.ELSE_IF || d.kind() == Kind.ELSE)
            .toList();
    if (conditions.size() > 1) {
      throw misplaced(conditions.get(1), "is the element's second condition", "Keep one.");
    }
    return conditions.isEmpty() ? null : conditions.get(0);
  }

  private List<Node> body(Element element) {
    List<Directive> own =
        element.directives().stream().filter(d -> !d.kind().isStructural()).toList();
    if (isWrapper(element)) {
      if (!own.isEmpty()) {
        throw misplaced(
            own.get(0),
            "is on a <template> that leaves no element",
            "Put it on an element inside.");
      }
      return shape(element.children());
    }
    Directive bind = element.directive(Kind.BIND);
    if (bind != null && Tags.isVoid(element) && !element.is("input")) {
      throw misplaced(
          bind, "is on an element that has no content", "Bind an attribute, as in bose:bind:src.");
    }
    List<Node> children =
        bind == null || element.is("select") ? shape(element.children()) : List.of();
    return List.of(
        new Element(
            element.name(),
            element.namespace(),
            element.attributes(),
            own,
            children,
            element.span()));
  }

  private static Branch openBranch(List<Node> shaped, Directive alternative) {
    while (!shaped.isEmpty()) {
      Node last = shaped.get(shaped.size() - 1);
      if (last instanceof Branch branch
          && branch.arms().get(branch.arms().size() - 1).condition() != null) {
        return branch;
      }
      if (!ImpliedElements.isBlank(last) && !(last instanceof Node.Verbatim)) {
        break;
      }
      shaped.remove(shaped.size() - 1);
    }
    throw misplaced(
        alternative,
        "does not follow a bose:if",
        "Put it right after an element that has bose:if or bose:else-if, and no bose:for.");
  }

  private List<Node> looped(@Nullable Directive loop, @Nullable Directive key, List<Node> body) {
    if (loop == null) {
      return body;
    }
    MappedText code = loop.value().code();
    int colon = code.toString().indexOf(':');
    MappedText variable = JavaScanner.tidy(code.slice(0, Math.max(0, colon)));
    if (!variable
        .toString()
        .matches("(?s)(.*\\s)?\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*")) {
      throw misplaced(
          loop, "is not a variable, a colon and the items", "Write it like \"todo : todos\".");
    }
    MappedText items = DirectiveReader.unwrapped(code.slice(colon + 1, code.length()));
    return List.of(
        new Node.Loop(
            variable,
            expressions.javaOrSignal(items, loop.span()),
            key == null ? null : key.value(),
            body));
  }

  private static Problem misplaced(Directive directive, String what, String remedy) {
    return new Problem(
        ErrorCode.MISPLACED_DIRECTIVE,
        directive.span(),
        "bose:" + directive.kind().word(),
        what,
        remedy);
  }
}
