package dev.bose.compiler.internal.translate;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Where the program uses each variable that holds a callback: a function with no result. */
final class CallbackUses {
  private final Program program;
  private final JavaModel java;
  private final Map<Element, List<TreePath>> uses = new HashMap<>();

  /** Record components that are also read where no expression shows it. */
  private final Set<Element> hidden = new HashSet<>();

  private boolean scanned;

  CallbackUses(Program program, JavaModel java) {
    this.program = program;
    this.java = java;
  }

  boolean isCallback(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return false;
    }
    TypeElement named = java.classOf(type);
    return java.elements.isFunctionalInterface(named)
        && java.functionalMethod(named).getReturnType().getKind() == TypeKind.VOID;
  }

  boolean isCallbackMethod(ExecutableElement method) {
    return JavaModel.isAbstract(method) && isCallback(JavaModel.owner(method).asType());
  }

  /** Whether {@link #of} has all the uses of this variable. */
  boolean areKnown(Element variable) {
    if (!scanned) {
      scanned = true;
      program.units().forEach(unit -> new Finder().scan(unit, null));
    }
    return isCallback(variable.asType()) && !hidden.contains(variable);
  }

  /** Its names, and the calls of its accessor if it is a record's component. */
  List<TreePath> of(Element variable) {
    return uses.getOrDefault(variable, List.of());
  }

  private final class Finder extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
      if (tree instanceof IdentifierTree
          || tree instanceof MemberSelectTree
          || tree instanceof MemberReferenceTree) {
        note(JavaModel.child(getCurrentPath(), tree));
      } else if (tree != null && tree.getKind().name().equals("DECONSTRUCTION_PATTERN")) {
        TypeMirror record = java.type(JavaModel.child(getCurrentPath(), tree));
        hidden.addAll(JavaModel.instanceFields(java.classOf(record)));
      }
      return super.scan(tree, null);
    }

    private void note(TreePath name) {
      Element element = java.trees.getElement(name);
      if (element instanceof VariableElement && isCallback(element.asType())) {
        add(element, name);
      } else if (element instanceof ExecutableElement method
          && isCallback(method.getReturnType())) {
        noteResult(method, name);
      }
    }

    private void noteResult(ExecutableElement method, TreePath name) {
      VariableElement field = Records.accessedField(method);
      if (field != null && name.getLeaf() instanceof MemberReferenceTree) {
        hidden.add(field);
      } else if (field != null) {
        add(field, name.getParentPath());
      }
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
      if (java.trees.getElement(getCurrentPath()) instanceof TypeElement type) {
        for (RecordComponentElement component : type.getRecordComponents()) {
          ExecutableElement accessor = component.getAccessor();
          if (isCallback(component.asType()) && !java.overridden(accessor).isEmpty()) {
            hidden.addAll(JavaModel.instanceFields(type));
          }
        }
      }
      return super.visitClass(tree, null);
    }

    private void add(Element variable, TreePath use) {
      uses.computeIfAbsent(variable, key -> new ArrayList<>()).add(use);
    }
  }
}
