package dev.bose.compiler.internal.translate;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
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

  private final Context context;
  private final JavaModel java;
  private final Map<Tree, TreePath> handlers;
  private @Nullable Mentions mentions;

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
    if (mentions == null) {
      mentions = new Mentions(context);
    }
    List<TreePath> roots = serverRoots();
    List<CallGraph.Use> onServer = context.calls.closure(roots, use -> runsOnServer(use.path()));
    Predicate<TreePath> server = within(roots, onServer).and(this::runsOnServer);
    List<TreePath> entries = List.copyOf(handlers.values());
    Predicate<TreePath> browser =
        within(entries, context.calls.closure(entries, use -> !isInAction(use.path())))
            .and(path -> !isInAction(path));
    Set<Element> changedInBrowser = new HashSet<>();
    for (VariableElement field : used.keySet()) {
      TreePath change = Mutations.find(context, mentions, server, field);
      if (change != null) {
        report(field, change, "The server changes");
      } else if (isUnrepeatable(field)) {
        mentions.of(field).stream()
            .filter(server)
            .findFirst()
            .ifPresent(use -> report(field, use, "The server has another value of"));
      }
      if (Mutations.find(context, mentions, browser, field) != null) {
        changedInBrowser.add(field);
      }
    }
    List<TreePath> inActions =
        onServer.stream().map(CallGraph.Use::path).filter(this::isInAction).toList();
    for (CallGraph.Use use : context.calls.closure(inActions, use -> true)) {
      if (changedInBrowser.contains(use.target())) {
        report(use.target(), use.path(), "Browser code changes, and an action reads,");
      }
    }
  }

  /** Whether a place lies in {@code roots}, or in a method that one of {@code uses} may run. */
  private Predicate<TreePath> within(List<TreePath> roots, List<CallGraph.Use> uses) {
    Set<Tree> code = new HashSet<>();
    roots.forEach(root -> code.add(root.getLeaf()));
    for (Element target : uses.stream().map(CallGraph.Use::target).distinct().toList()) {
      if (target instanceof ExecutableElement method) {
        context.calls.bodies(method).forEach(body -> code.add(body.getLeaf()));
      }
    }
    return path -> {
      for (Tree tree : path) {
        if (code.contains(tree)) {
          return true;
        }
      }
      return false;
    };
  }

  private void report(Element field, TreePath use, String what) {
    Statics.Site site = Objects.requireNonNull(context.statics.usedFields().get(field));
    Scope scope = new Scope(context, site.reach());
    Span other = scope.span(use);
    String subject =
        "%s `%s` at %s:%d"
            .formatted(what, java.describe(field), other.source().path(), other.line());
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

  private boolean isInAction(TreePath use) {
    return liftedBy(use).equals("server$");
  }

  private boolean runsOnServer(TreePath use) {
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
  private String liftedBy(TreePath use) {
    for (TreePath at = use; at.getParentPath() != null; at = at.getParentPath()) {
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
}
