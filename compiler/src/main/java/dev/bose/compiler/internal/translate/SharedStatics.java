package dev.bose.compiler.internal.translate;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a static field that browser code uses and the server changes. The page has a copy of its
 * own, made by the field's initialiser, which would only look like the server's.
 */
final class SharedStatics {
  private static final Set<String> SERVER_METHODS = Set.of("page", "layout", "guard", "main");
  private static final Set<String> BROWSER_ONLY = Set.of("$", "effect$", "onCleanup");
  private static final Set<String> CLOCKS_AND_DICE =
      Set.of("now", "currentTimeMillis", "nanoTime", "random", "randomUUID");
  private static final Pattern MUTATOR =
      Pattern.compile(
          "(add|put|remove|retain|clear|set|replaceAll|sort|compute|merge|offer|poll|push|pop|append"
              + "|insert|delete|increment|decrement|getAnd|updateAnd|accumulateAnd|compareAnd)([A-Z].*)?");

  private final Context context;
  private final JavaModel java;
  private final Map<Tree, TreePath> handlers;
  private final Set<ExecutableElement> visiting = new HashSet<>();

  /** {@code handlers} are trees whose code runs in the browser alone. */
  SharedStatics(Context context, Map<Tree, TreePath> handlers) {
    this.context = context;
    this.java = context.java;
    this.handlers = handlers;
  }

  void check() {
    Map<VariableElement, Statics.Site> used = context.statics.usedFields();
    if (used.isEmpty()) {
      return;
    }
    List<CallGraph.Use> onServer = context.calls.closure(serverRoots(), this::runsOnServer);
    for (CallGraph.Use use : onServer) {
      if (use.target() instanceof VariableElement field && used.containsKey(field)) {
        if (context.statics.canChange(field) && changes(use.path())) {
          report(use, "The server changes");
        } else if (isUnrepeatable(field)) {
          report(use, "The server has another value of");
        }
      }
    }
    Set<Element> changedInBrowser = new HashSet<>();
    for (CallGraph.Use use :
        context.calls.closure(List.copyOf(handlers.values()), use -> !isInAction(use))) {
      if (used.containsKey(use.target()) && changes(use.path())) {
        changedInBrowser.add(use.target());
      }
    }
    List<TreePath> inActions =
        onServer.stream().filter(this::isInAction).map(CallGraph.Use::path).toList();
    for (CallGraph.Use use : context.calls.closure(inActions, use -> true)) {
      if (changedInBrowser.contains(use.target())) {
        report(use, "Browser code changes, and an action reads,");
      }
    }
  }

  private void report(CallGraph.Use use, String what) {
    Statics.Site site = Objects.requireNonNull(context.statics.usedFields().get(use.target()));
    Scope scope = new Scope(context, site.reach());
    Span other = scope.span(use.path());
    String subject =
        "%s `%s` at %s:%d"
            .formatted(what, java.describe(use.target()), other.source().path(), other.line());
    context.problems.add(scope.refuse(ErrorCode.SHARED_STATIC, site.use(), subject));
  }

  /** Whether running a field's initialiser again, in the page, gives another value. */
  private boolean isUnrepeatable(VariableElement field) {
    return context.calls.closure(List.of(context.app.path(field)), use -> !use.deferred()).stream()
        .map(CallGraph.Use::target)
        .anyMatch(
            target ->
                !context.app.has(target)
                    && CLOCKS_AND_DICE.contains(target.getSimpleName().toString()));
  }

  private boolean isInAction(CallGraph.Use use) {
    return liftedBy(use).equals("server$");
  }

  private boolean runsOnServer(CallGraph.Use use) {
    return !BROWSER_ONLY.contains(liftedBy(use));
  }

  private List<TreePath> serverRoots() {
    List<TreePath> roots = new ArrayList<>();
    for (TypeElement type : context.app.classes()) {
      for (ExecutableElement method : JavaModel.methods(type)) {
        if (context.app.has(method)
            && (SERVER_METHODS.contains(method.getSimpleName().toString())
                || java.is(method.getReturnType(), "dev.bose.Html"))) {
          roots.add(context.app.path(method));
        }
      }
    }
    return roots;
  }

  /** The innermost function around a use that moves code to one side; empty if there is none. */
  private String liftedBy(CallGraph.Use use) {
    for (TreePath at = use.path(); at.getParentPath() != null; at = at.getParentPath()) {
      TreePath parent = at.getParentPath();
      boolean function =
          at.getLeaf() instanceof LambdaExpressionTree
              || at.getLeaf() instanceof MemberReferenceTree;
      if (function && parent.getLeaf() instanceof MethodInvocationTree) {
        Element callee = java.element(parent);
        String name = callee.getSimpleName().toString();
        if ((name.equals("server$") || BROWSER_ONLY.contains(name)) && !context.app.has(callee)) {
          return name;
        }
      }
      if (handlers.containsKey(at.getLeaf())) {
        return "$";
      }
    }
    return "";
  }

  /** Whether the variable at {@code path}, or something inside it, is written there. */
  private boolean changes(TreePath path) {
    TreePath parent = path.getParentPath();
    Tree around = parent.getLeaf();
    if (around instanceof AssignmentTree assignment) {
      return assignment.getVariable().equals(path.getLeaf());
    }
    if (around instanceof CompoundAssignmentTree assignment) {
      return assignment.getVariable().equals(path.getLeaf());
    }
    if (around instanceof ArrayAccessTree access) {
      return access.getExpression().equals(path.getLeaf()) && changes(parent);
    }
    if (around instanceof MemberSelectTree || around instanceof MemberReferenceTree) {
      Element member = java.element(parent);
      return member instanceof ExecutableElement method ? mutates(method) : changes(parent);
    }
    return around instanceof ParenthesizedTree ? changes(parent) : Assignments.isAssignment(around);
  }

  private boolean mutates(ExecutableElement method) {
    TypeElement owner = JavaModel.owner(method);
    if (!context.app.has(owner)) {
      String name = java.describe(owner);
      return (name.startsWith("java.util.") || name.contains("StringBu"))
          && MUTATOR.matcher(method.getSimpleName()).matches();
    }
    if (!visiting.add(method)) {
      return false;
    }
    boolean[] found = {false};
    TreePathScanner<@Nullable Void, @Nullable Void> scanner =
        new TreePathScanner<>() {
          @Override
          public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
            Element member = java.trees.getElement(getCurrentPath());
            // `this` counts as a field here, so that `this.count++` is seen too.
            if (member != null && !JavaModel.isStatic(member)) {
              found[0] |=
                  member.getKind() == ElementKind.FIELD
                      ? changes(getCurrentPath())
                      : member.getKind() == ElementKind.METHOD
                          && mutates((ExecutableElement) member);
            }
            return null;
          }
        };
    context.app.targets(method).forEach(target -> scanner.scan(context.app.path(target), null));
    visiting.remove(method);
    return found[0];
  }
}
