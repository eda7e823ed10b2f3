package dev.bose.compiler.internal.translate;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.library.Binding;
import dev.bose.internal.render.Probe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What code may do through all that it calls, found before any of it is translated. */
final class CallGraph {
  /**
   * A mention of a method, a constructor or one of the application's static fields.
   *
   * @param deferred whether it is in a lambda or a class, and so may run at another time
   */
  record Use(Element target, TreePath path, boolean deferred) {
    boolean isAssigned() {
      return path.getParentPath().getLeaf() instanceof AssignmentTree assignment
          && assignment.getVariable().equals(path.getLeaf());
    }
  }

  private final JavaModel java;
  private final Declarations app;
  private final Bindings bindings;
  private final Map<Tree, List<Use>> uses = new HashMap<>();
  private final Map<Element, Boolean> awaits = new HashMap<>();

  CallGraph(JavaModel java, Declarations app, Bindings bindings) {
    this.java = java;
    this.app = app;
    this.bindings = bindings;
  }

  /** Whether a call of one of the application's methods may have to wait, as for an action. */
  boolean awaits(ExecutableElement method) {
    Boolean known = awaits.get(method);
    if (known == null) {
      known = anyAwaits(bodies(method));
      awaits.put(method, known);
    }
    return known;
  }

  /** Whether the body of one of the {@link WaitingLoops} may have to wait. */
  boolean awaits(TreePath body) {
    return anyAwaits(List.of(body));
  }

  private boolean anyAwaits(List<TreePath> code) {
    List<Use> uses =
        closure(code, use -> !use.deferred() && !Objects.equals(awaits.get(use.target()), false));
    if (uses.stream().anyMatch(use -> isAwaited(use.target()))) {
      return true;
    }
    // Then nothing that it calls waits either, which saves going through all that again.
    uses.forEach(use -> awaits.put(use.target(), false));
    return false;
  }

  private boolean isAwaited(Element target) {
    if (target instanceof ExecutableElement method && !app.has(JavaModel.owner(method))) {
      Binding binding = bindings.call(method, JavaModel.owner(method));
      return binding != null && binding.awaits();
    }
    return false;
  }

  /** The uses in {@code roots} and in all that they call, leaving out what is not followed. */
  List<Use> closure(List<TreePath> roots, Predicate<Use> followed) {
    List<TreePath> work = new ArrayList<>(roots);
    Set<Element> seen = new HashSet<>();
    List<Use> found = new ArrayList<>();
    for (int i = 0; i < work.size(); i++) {
      for (Use use : uses(work.get(i))) {
        if (followed.test(use)) {
          found.add(use);
          if (use.target() instanceof ExecutableElement method && seen.add(method)) {
            work.addAll(bodies(method));
          }
        }
      }
    }
    return found;
  }

  /** The code that a call of {@code method} may run. */
  List<TreePath> bodies(ExecutableElement method) {
    List<TreePath> found = new ArrayList<>();
    if (!app.has(JavaModel.owner(method))) {
      return found;
    }
    app.targets(method).forEach(target -> found.add(app.path(target)));
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      found.addAll(app.initialisers(JavaModel.owner(method), false));
    }
    return found;
  }

  /** A template's handler that is written as statements is a block that starts with its event. */
  static boolean isHandlerBlock(Tree tree) {
    return tree instanceof BlockTree block
        && !block.getStatements().isEmpty()
        && block.getStatements().get(0) instanceof VariableTree first
        && first.getInitializer() instanceof MethodInvocationTree call
        && call.getMethodSelect().toString().equals(Probe.class.getName() + ".event");
  }

  private List<Use> uses(TreePath root) {
    return uses.computeIfAbsent(
        root.getLeaf(),
        key -> {
          Finder finder = new Finder();
          finder.scan(root, false);
          return finder.found;
        });
  }

  private final class Finder extends TreePathScanner<@Nullable Void, Boolean> {
    final List<Use> found = new ArrayList<>();

    private void note(boolean deferred) {
      Element target = java.trees.getElement(getCurrentPath());
      if (target instanceof ExecutableElement
          || (target instanceof VariableElement field
              && JavaModel.isStatic(field)
              && app.has(field)
              && field.getConstantValue() == null)) {
        found.add(new Use(target, getCurrentPath(), deferred));
      }
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, Boolean deferred) {
      note(deferred);
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, Boolean deferred) {
      note(deferred);
      return super.visitMemberSelect(tree, deferred);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree tree, Boolean deferred) {
      note(deferred);
      return super.visitNewClass(tree, deferred);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, Boolean deferred) {
      note(deferred || !WaitingLoops.isBody(java, getCurrentPath()));
      return super.visitMemberReference(tree, deferred);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, Boolean deferred) {
      // A template's handlers are among its arguments.
      boolean template =
          java.is(java.type(getCurrentPath()), "dev.bose.Html")
              && !app.has(java.element(getCurrentPath()));
      return super.visitMethodInvocation(tree, deferred || template);
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, Boolean deferred) {
      return super.visitLambdaExpression(
          tree, deferred || !WaitingLoops.isBody(java, getCurrentPath()));
    }

    @Override
    public @Nullable Void visitBlock(BlockTree tree, Boolean deferred) {
      return super.visitBlock(tree, deferred || isHandlerBlock(tree));
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, Boolean deferred) {
      return super.visitClass(tree, true);
    }
  }
}
