package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.parse.Directive;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.parse.Tags;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** An expression is live if any part of it is a signal, or the variable of a live loop. */
public final class Liveness {
  /** The methods of a signal that follow none of its changes. */
  public static final String UNREAD = "set|update|mutate|peek";

  private final Typed typed;
  private final Set<Element> rows = new HashSet<>();
  private final Map<Tree, Boolean> known = new HashMap<>();

  Liveness(Typed typed) {
    this.typed = typed;
    for (TreePath items : typed.loopItems()) {
      if (isLive(items)) {
        rows.add(typed.variable(typed.loopVariable(items)));
      }
    }
  }

  /** Whether this is the variable of a live loop. */
  public boolean isRow(Element variable) {
    return rows.contains(variable);
  }

  public boolean isLive(Expr expr) {
    return isLive(typed.path(expr));
  }

  public boolean isLive(Node.Branch branch) {
    return branch.arms().stream()
        .anyMatch(arm -> arm.condition() != null && isLive(arm.condition()));
  }

  /** Whether a node is a live branch or loop. */
  boolean isRange(Node node) {
    return node instanceof Node.Loop loop
        ? isLive(loop.items())
        : node instanceof Node.Branch branch && isLive(branch);
  }

  public boolean isLive(TreePath expression) {
    return known.computeIfAbsent(
        expression.getLeaf(),
        tree ->
            Boolean.TRUE.equals(new Search().scan(expression, null)) || typed.isSignal(expression));
  }

  /** Whether anything in these nodes puts a value in the page's state. */
  public boolean usesState(List<Node> nodes) {
    return nodes.stream().anyMatch(this::usesState);
  }

  private boolean usesState(Node node) {
    if (node instanceof Node.Element element) {
      return !Tags.belongsInHead(element)
          && (element.directives().stream().anyMatch(this::usesState)
              || element.attributes().stream().anyMatch(attribute -> usesState(attribute.value()))
              || usesState(element.children()));
    }
    if (node instanceof Node.Branch branch) {
      return isLive(branch) || branch.arms().stream().anyMatch(arm -> usesState(arm.body()));
    }
    if (node instanceof Node.Loop loop) {
      return isLive(loop.items()) || usesState(loop.body());
    }
    return node instanceof Node.Hole hole && isLive(hole.expr());
  }

  private boolean usesState(Directive directive) {
    return switch (directive.kind()) {
      case BIND, ATTRIBUTE, CLASS, STYLE, SHOW -> isLive(directive.value());
      default -> true;
    };
  }

  private final class Search extends TreePathScanner<@Nullable Boolean, @Nullable Void> {
    @Override
    public Boolean reduce(@Nullable Boolean a, @Nullable Boolean b) {
      return Boolean.TRUE.equals(a) || Boolean.TRUE.equals(b);
    }

    @Override
    public Boolean visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
      return rows.contains(typed.element(getCurrentPath())) || isRead();
    }

    @Override
    public Boolean visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
      return reduce(isRead(), super.visitMemberSelect(tree, null));
    }

    @Override
    public Boolean visitArrayAccess(ArrayAccessTree tree, @Nullable Void unused) {
      return reduce(isRead(), super.visitArrayAccess(tree, null));
    }

    @Override
    public Boolean visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
      String function = typed.callee(getCurrentPath(), Typed.BOSE);
      // A nested template and a lifted lambda each follow their own signals.
      boolean opaque =
          typed.templateId(getCurrentPath()) >= 0 || (function != null && function.endsWith("$"));
      return reduce(isRead(), opaque ? null : super.visitMethodInvocation(tree, null));
    }

    /** Whether a tree only wraps, gathers or chooses among what it is given. */
    private boolean passesOn(TreePath user) {
      return switch (user.getLeaf().getKind()) {
        case NEW_CLASS, NEW_ARRAY, PARENTHESIZED, CONDITIONAL_EXPRESSION -> true;
        case METHOD_INVOCATION ->
            typed.element(user) instanceof ExecutableElement method
                && method.getModifiers().contains(Modifier.STATIC)
                && String.valueOf(method.getEnclosingElement())
                    .matches("java\\.util\\.(List|Set|Map|Optional|Arrays)");
        default -> false;
      };
    }

    /** Whether the current tree is a signal that is read, and not just handed to a component. */
    private boolean isRead() {
      TreePath path = getCurrentPath();
      if (typed.element(path) instanceof TypeElement || !typed.isSignal(path)) {
        return false;
      }
      TreePath user = path.getParentPath();
      if (user.getLeaf() instanceof MemberSelectTree member) {
        return !member.getIdentifier().toString().matches(UNREAD);
      }
      if (user.getLeaf() instanceof MemberReferenceTree reference) {
        return !reference.getName().toString().matches(UNREAD);
      }
      while (passesOn(user)) {
        user = user.getParentPath();
      }
      if (user.getLeaf() instanceof MemberSelectTree) {
        user = user.getParentPath();
      }
      return !(user.getLeaf() instanceof MethodInvocationTree
          && (typed.isMarkup(typed.type(user)) || typed.is(typed.type(user), "dev.bose.Handler")));
    }
  }
}
