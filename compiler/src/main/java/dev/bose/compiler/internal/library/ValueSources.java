package dev.bose.compiler.internal.library;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The expressions that the application assigns to each variable, or passes for each parameter. */
final class ValueSources extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Program program;
  private final Map<Element, List<TreePath>> sources = new HashMap<>();
  private final Set<Element> initialised = new HashSet<>();

  /** Variables that also get values which no expression shows. */
  private final Set<Element> unknown = new HashSet<>();

  /** For the variable of each loop, what it loops over. */
  private final Map<Element, TreePath> loops = new HashMap<>();

  /** Variables that are used for more than to loop over. */
  private final Set<Element> escaping = new HashSet<>();

  ValueSources(Program program) {
    this.program = program;
    program.units().forEach(unit -> scan(unit, null));
  }

  /** All that the variable can hold at {@code use}; nothing if there may be more. */
  List<TreePath> of(VariableElement variable, TreePath use) {
    if (loops.containsKey(variable) && !sources.containsKey(variable)) {
      return unknown.contains(variable) ? List.of() : itemsOf(loops.get(variable));
    } else if (loops.containsKey(variable) || !isClosed(variable, use)) {
      return List.of();
    }
    // A record's constructor assigns its fields without saying so.
    Element source = sources.containsKey(variable) ? variable : componentParameter(variable);
    return unknown.contains(source) ? List.of() : sources.getOrDefault(source, List.of());
  }

  /** Whether it is a field that can differ from one instance of a class or a record to the next. */
  boolean isSetByConstructors(VariableElement variable) {
    return isInstanceField(variable)
        && !initialised.contains(variable)
        && ownerOf(variable).getKind() != ElementKind.ENUM;
  }

  /** The field that a method does nothing but return, if no override can return another. */
  @Nullable VariableElement fieldBehind(ExecutableElement method) {
    Element owner = ownerOf(method);
    TreePath path = program.trees().getPath(method);
    if (path == null || !(path.getLeaf() instanceof MethodTree tree)) {
      return owner.getKind() == ElementKind.RECORD && method.getParameters().isEmpty()
          ? named(ElementFilter.fieldsIn(owner.getEnclosedElements()), method)
          : null;
    }
    boolean fixed =
        owner.getModifiers().contains(Modifier.FINAL)
            || method.getModifiers().contains(Modifier.FINAL);
    return fixed
            && tree.getBody() != null
            && tree.getBody().getStatements().size() == 1
            && tree.getBody().getStatements().get(0) instanceof ReturnTree result
            && program.trees().getElement(TreePath.getPath(path, result.getExpression()))
                instanceof VariableElement field
            && field.getKind() == ElementKind.FIELD
        ? field
        : null;
  }

  private Element componentParameter(VariableElement variable) {
    if (variable.getEnclosingElement() instanceof TypeElement type
        && type.getKind() == ElementKind.RECORD) {
      String components =
          type.getRecordComponents().stream()
              .map(each -> each.asType() + " " + each)
              .toList()
              .toString();
      for (ExecutableElement constructor :
          ElementFilter.constructorsIn(type.getEnclosedElements())) {
        if (constructor.getParameters().stream()
            .map(each -> each.asType() + " " + each)
            .toList()
            .toString()
            .equals(components)) {
          return Objects.requireNonNullElse(named(constructor.getParameters(), variable), variable);
        }
      }
    }
    return variable;
  }

  private static @Nullable VariableElement named(
      List<? extends VariableElement> variables, Element like) {
    return variables.stream()
        .filter(each -> each.getSimpleName().equals(like.getSimpleName()))
        .findAny()
        .orElse(null);
  }

  /** The items of a list or an array that is written out, and that nothing but loops can see. */
  private List<TreePath> itemsOf(TreePath path) {
    Element element = program.trees().getElement(path);
    List<? extends Tree> items = List.of();
    if (element instanceof VariableElement variable) {
      List<TreePath> values = sources.getOrDefault(variable, List.of());
      boolean fixed =
          initialised.contains(variable)
              && values.size() == 1
              && !escaping.contains(variable)
              && !isInstanceField(variable);
      return fixed ? itemsOf(values.get(0)) : List.of();
    } else if (path.getLeaf() instanceof NewArrayTree array && array.getInitializers() != null) {
      items = array.getInitializers();
    } else if (path.getLeaf() instanceof MethodInvocationTree call
        && (element.getEnclosingElement() + "." + element.getSimpleName())
            .matches("java.util.(List.of|Set.of|Arrays.asList)")) {
      items = call.getArguments();
    }
    return items.stream().map(item -> new TreePath(path, item)).toList();
  }

  private static Element ownerOf(Element member) {
    return Objects.requireNonNull(member.getEnclosingElement());
  }

  private static boolean isInstanceField(VariableElement variable) {
    return variable.getKind() == ElementKind.FIELD
        && !variable.getModifiers().contains(Modifier.STATIC);
  }

  /** A router, a decoder or another jar can supply a value that no source shows. */
  private boolean isClosed(VariableElement variable, TreePath use) {
    Element owner = variable.getEnclosingElement();
    if (variable.getKind() == ElementKind.FIELD) {
      return variable.getModifiers().contains(Modifier.FINAL);
    }
    if (!(owner instanceof ExecutableElement method)
        || variable.getKind() != ElementKind.PARAMETER) {
      return variable.getKind() == ElementKind.LOCAL_VARIABLE;
    }
    boolean constructor = method.getKind() == ElementKind.CONSTRUCTOR;
    if (method.getModifiers().contains(Modifier.PRIVATE) && !constructor) {
      return true;
    }
    // Otherwise the method must itself be what runs in the browser, where all callers have source.
    return (constructor || method.getModifiers().contains(Modifier.STATIC))
        && !method.getReturnType().toString().equals("dev.bose.Html")
        && !mayBeLifted(use, method);
  }

  /**
   * Whether {@code use} may lie in code that the browser runs although the server ran the method.
   */
  private boolean mayBeLifted(TreePath use, ExecutableElement method) {
    for (TreePath at = use; at != null; at = at.getParentPath()) {
      if (at.getLeaf() instanceof MethodTree && method.equals(program.trees().getElement(at))) {
        return false;
      } else if (at.getLeaf() instanceof LambdaExpressionTree && !isPassedToJdk(at)) {
        return true;
      }
    }
    return true;
  }

  private boolean isPassedToJdk(TreePath lambda) {
    TreePath call = lambda.getParentPath();
    return call.getLeaf() instanceof MethodInvocationTree
        && ownerOf(program.trees().getElement(call)).toString().startsWith("java.");
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    Element variable = program.trees().getElement(getCurrentPath());
    if (tree.getInitializer() != null) {
      initialised.add(variable);
      add(variable, tree.getInitializer());
    } else if (getCurrentPath().getParentPath().getLeaf() instanceof EnhancedForLoopTree loop) {
      loops.put(variable, new TreePath(getCurrentPath().getParentPath(), loop.getExpression()));
    } else if (getCurrentPath().getParentPath().getLeaf() instanceof LambdaExpressionTree) {
      unknown.add(variable);
    }
    return super.visitVariable(tree, null);
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    noteUse();
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    noteUse();
    return super.visitMemberSelect(tree, null);
  }

  private void noteUse() {
    if (!(getCurrentPath().getParentPath().getLeaf() instanceof EnhancedForLoopTree)) {
      escaping.add(program.trees().getElement(getCurrentPath()));
    }
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
    add(target(tree.getVariable()), tree.getExpression());
    return super.visitAssignment(tree, null);
  }

  @Override
  public @Nullable Void visitCompoundAssignment(
      CompoundAssignmentTree tree, @Nullable Void unused) {
    unknown.add(target(tree.getVariable()));
    return super.visitCompoundAssignment(tree, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    pass(tree.getArguments());
    return super.visitMethodInvocation(tree, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
    pass(tree.getArguments());
    return super.visitNewClass(tree, null);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    if (program.trees().getElement(getCurrentPath()) instanceof ExecutableElement method) {
      unknown.addAll(method.getParameters());
    }
    return super.visitMemberReference(tree, null);
  }

  private void pass(List<? extends ExpressionTree> arguments) {
    if (program.trees().getElement(getCurrentPath()) instanceof ExecutableElement method) {
      int fixed = method.getParameters().size() - (method.isVarArgs() ? 1 : 0);
      for (int i = 0; i < fixed && i < arguments.size(); i++) {
        add(method.getParameters().get(i), arguments.get(i));
      }
    }
  }

  private Element target(Tree variable) {
    return variable instanceof ParenthesizedTree inner
        ? target(inner.getExpression())
        : program.trees().getElement(new TreePath(getCurrentPath(), variable));
  }

  private void add(Element variable, Tree value) {
    sources
        .computeIfAbsent(variable, key -> new ArrayList<>())
        .add(new TreePath(getCurrentPath(), value));
  }
}
