package dev.bose.compiler.internal.translate;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The classes and members that the application has source for. */
final class Declarations {
  private final JavaModel java;
  private final Map<Element, TreePath> paths = new HashMap<>();
  private final Map<ExecutableElement, List<ExecutableElement>> targets = new HashMap<>();
  private final List<TypeElement> classes = new ArrayList<>();
  private final Map<String, List<ExecutableElement>> methodsByName = new HashMap<>();

  Declarations(Program program, JavaModel java) {
    this.java = java;
    for (CompilationUnitTree unit : program.units()) {
      new TreePathScanner<@Nullable Void, @Nullable Void>() {
        @Override
        public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
          add(getCurrentPath());
          return super.visitClass(tree, null);
        }
      }.scan(unit, null);
    }
  }

  private void add(TreePath path) {
    if (!(java.trees.getElement(path) instanceof TypeElement type)) {
      return;
    }
    classes.add(type);
    paths.put(type, path);
    for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
      if (member instanceof MethodTree || member instanceof VariableTree) {
        TreePath at = JavaModel.child(path, member);
        Element element = java.element(at);
        paths.put(element, at);
        if (element instanceof ExecutableElement method) {
          methodsByName
              .computeIfAbsent(method.getSimpleName().toString(), name -> new ArrayList<>())
              .add(method);
        }
      }
    }
  }

  /** Whether there is a tree for it. Members that javac generates, like accessors, have none. */
  boolean has(Element element) {
    return paths.containsKey(element);
  }

  TreePath path(Element element) {
    return Objects.requireNonNull(paths.get(element), "no source");
  }

  List<TypeElement> classes() {
    return classes;
  }

  /** The methods with source that a call of {@code method} may run. */
  List<ExecutableElement> targets(ExecutableElement method) {
    return targets.computeIfAbsent(method, this::findTargets);
  }

  private List<ExecutableElement> findTargets(ExecutableElement method) {
    if (JavaModel.isStatic(method) || method.getKind() == ElementKind.CONSTRUCTOR) {
      return has(method) ? List.of(method) : List.of();
    }
    return methodsByName.getOrDefault(method.getSimpleName().toString(), List.of()).stream()
        .filter(
            candidate ->
                java.covers(candidate, method, JavaModel.owner(candidate))
                    || isInheritedFor(candidate, method))
        .toList();
  }

  /** Whether a class implements an interface's method with one that it inherits. */
  private boolean isInheritedFor(ExecutableElement candidate, ExecutableElement method) {
    TypeElement wanted = JavaModel.owner(method);
    TypeElement owner = JavaModel.owner(candidate);
    return wanted.getKind().isInterface()
        && !owner.getKind().isInterface()
        && !java.isSubclass(owner, wanted)
        && candidate.getParameters().size() == method.getParameters().size()
        && classes.stream()
            .anyMatch(
                type ->
                    java.isSubclass(type, wanted)
                        && java.isSubclass(type, owner)
                        && java.covers(candidate, method, type));
  }

  /** The initialiser blocks and the fields with an initialiser, in the order that they run. */
  List<TreePath> initialisers(TypeElement type, boolean statics) {
    TreePath path = path(type);
    List<TreePath> found = new ArrayList<>();
    for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
      TreePath at = JavaModel.child(path, member);
      if (member instanceof BlockTree block && block.isStatic() == statics) {
        found.add(at);
      } else if (member instanceof VariableTree field && field.getInitializer() != null) {
        VariableElement element = (VariableElement) java.element(at);
        if (JavaModel.isStatic(element) == statics
            && !(statics && element.getConstantValue() != null)) {
          found.add(at);
        }
      }
    }
    return found;
  }
}
