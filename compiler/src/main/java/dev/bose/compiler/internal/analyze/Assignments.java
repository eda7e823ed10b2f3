package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** For each variable and method of the application, the expressions that may give it a value. */
final class Assignments extends TreePathScanner<@Nullable Void, @Nullable Void> {
  /** The methods by which a collection or a signal takes a value in. */
  private static final Pattern STORES =
      Pattern.compile("(add|put|offer|compute)\\w*|push|set|update");

  private final Program program;
  private final Typed typed;
  private final Map<Element, List<TreePath>> values = new HashMap<>();
  private final Map<Name, List<ExecutableElement>> methods = new HashMap<>();

  Assignments(Program program, Typed typed) {
    this.program = program;
    this.typed = typed;
    program.units().forEach(unit -> scan(unit, null));
  }

  /** For a method, its results. Methods that override each other count as one. */
  List<TreePath> to(Element target) {
    List<Element> targets = new ArrayList<>(List.of(target));
    if (target instanceof ExecutableElement method) {
      targets.addAll(relatives(method));
      targets.addAll(component(method.getEnclosingElement(), method.getSimpleName()));
    } else if (target.getEnclosingElement() instanceof ExecutableElement method
        && method.getParameters().contains(target)) {
      int index = method.getParameters().indexOf(target);
      relatives(method).forEach(other -> targets.add(other.getParameters().get(index)));
    }
    return targets.stream().flatMap(each -> values.getOrDefault(each, List.of()).stream()).toList();
  }

  /** The methods with source that override this one, or that it overrides. */
  List<ExecutableElement> relatives(ExecutableElement method) {
    return methods.getOrDefault(method.getSimpleName(), List.of()).stream()
        .filter(other -> overrides(other, method) || overrides(method, other))
        .toList();
  }

  private boolean overrides(ExecutableElement method, ExecutableElement other) {
    return program.elements().overrides(method, other, (TypeElement) method.getEnclosingElement());
  }

  /** The field of a record's component of this name, if there is one. */
  private static List<VariableElement> component(@Nullable Element owner, Name name) {
    return owner == null || owner.getKind() != ElementKind.RECORD
        ? List.of()
        : ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
            .filter(field -> field.getSimpleName().equals(name))
            .toList();
  }

  private void add(@Nullable Element target, @Nullable Tree value) {
    if (value != null) {
      add(target, Typed.child(getCurrentPath(), value));
    }
  }

  private void add(@Nullable Element target, TreePath value) {
    if (target != null) {
      values.computeIfAbsent(target, key -> new ArrayList<>()).add(value);
    }
  }

  private @Nullable Element element(Tree child) {
    return typed.element(Typed.child(getCurrentPath(), child));
  }

  @Override
  public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
    if (typed.element(getCurrentPath()) instanceof ExecutableElement method) {
      methods.computeIfAbsent(method.getSimpleName(), key -> new ArrayList<>()).add(method);
      Results.of(getCurrentPath()).forEach(result -> add(method, result));
    }
    return super.visitMethod(tree, null);
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    add(typed.element(getCurrentPath()), tree.getInitializer());
    return super.visitVariable(tree, null);
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
    Tree target = tree.getVariable();
    add(
        element(target instanceof ArrayAccessTree item ? item.getExpression() : target),
        tree.getExpression());
    return super.visitAssignment(tree, null);
  }

  @Override
  public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree tree, @Nullable Void unused) {
    add(element(tree.getVariable()), tree.getExpression());
    return super.visitEnhancedForLoop(tree, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
    pass(tree.getArguments());
    return super.visitNewClass(tree, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    pass(tree.getArguments());
    if (tree.getMethodSelect() instanceof MemberSelectTree member) {
      if (STORES.matcher(member.getIdentifier()).matches()) {
        add(element(member.getExpression()), getCurrentPath());
      }
      // A stream or a collection hands its items to the lambda.
      for (Tree argument : tree.getArguments()) {
        if (argument instanceof LambdaExpressionTree lambda) {
          TreePath function = new TreePath(getCurrentPath(), lambda);
          lambda
              .getParameters()
              .forEach(p -> add(typed.element(new TreePath(function, p)), member.getExpression()));
        }
      }
    }
    return super.visitMethodInvocation(tree, null);
  }

  private void pass(List<? extends ExpressionTree> arguments) {
    if (typed.element(getCurrentPath()) instanceof ExecutableElement method) {
      List<? extends VariableElement> parameters = method.getParameters();
      for (int i = 0; i < arguments.size() && !parameters.isEmpty(); i++) {
        VariableElement parameter = parameters.get(Math.min(i, parameters.size() - 1));
        add(parameter, arguments.get(i));
        if (method.getKind() == ElementKind.CONSTRUCTOR) {
          for (Element field : component(method.getEnclosingElement(), parameter.getSimpleName())) {
            add(field, arguments.get(i));
          }
        }
      }
    }
  }
}
