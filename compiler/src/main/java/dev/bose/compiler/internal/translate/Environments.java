package dev.bose.compiler.internal.translate;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * What a nested class takes from the code around it: local variables, and classes, each standing
 * for its {@code this}. Every class becomes a top-level one, so its instances carry these along.
 */
final class Environments {
  private final JavaModel java;
  private final Declarations app;
  private final Map<TypeElement, List<Element>> known = new HashMap<>();

  Environments(JavaModel java, Declarations app) {
    this.java = java;
    this.app = app;
  }

  static boolean isLocal(TypeElement type) {
    return type.getNestingKind() == NestingKind.LOCAL
        || type.getNestingKind() == NestingKind.ANONYMOUS;
  }

  static boolean isInnerMember(TypeElement type) {
    return type.getNestingKind() == NestingKind.MEMBER
        && type.getKind() == ElementKind.CLASS
        && !JavaModel.isStatic(type);
  }

  static boolean isSelf(CharSequence name) {
    return "this".contentEquals(name) || "super".contentEquals(name);
  }

  List<Element> of(TypeElement type) {
    if (!app.has(type)) {
      return List.of();
    }
    if (!isLocal(type)) {
      return isInnerMember(type) ? List.of(JavaModel.owner(type)) : List.of();
    }
    return known.computeIfAbsent(type, key -> List.copyOf(free(type, new HashSet<>())));
  }

  private Set<Element> free(TypeElement type, Set<TypeElement> open) {
    if (!open.add(type)) {
      return Set.of();
    }
    Finder finder = new Finder(open);
    finder.scan(app.path(type), null);
    open.remove(type);
    finder.used.removeAll(finder.declared);
    return finder.used;
  }

  /** The class whose {@code this} is meant where {@code member} is named with no receiver. */
  TypeElement receiver(Element member, TreePath use) {
    TypeElement owner = JavaModel.owner(member);
    for (TreePath at = use.getParentPath(); at != null; at = at.getParentPath()) {
      if (at.getLeaf() instanceof ClassTree && java.element(at) instanceof TypeElement type) {
        if (JavaModel.isPrivate(member) ? type.equals(owner) : java.isSubclass(type, owner)) {
          return type;
        }
      }
    }
    return owner;
  }

  /** The class meant by {@code this}, {@code super}, {@code Outer.this} or {@code Api.super}. */
  TypeElement self(TreePath use) {
    if (use.getLeaf() instanceof MemberSelectTree select) {
      TypeElement named = (TypeElement) java.element(JavaModel.child(use, select.getExpression()));
      if (!named.getKind().isInterface() || select.getIdentifier().contentEquals("this")) {
        return named;
      }
    }
    TreePath at = use;
    while (!(at.getLeaf() instanceof ClassTree)) {
      at = at.getParentPath();
    }
    return (TypeElement) java.element(at);
  }

  private final class Finder extends TreePathScanner<@Nullable Void, @Nullable Void> {
    final Set<Element> used = new LinkedHashSet<>();
    final Set<Element> declared = new HashSet<>();
    private final Set<TypeElement> open;

    Finder(Set<TypeElement> open) {
      this.open = open;
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
      TypeElement type = (TypeElement) java.element(getCurrentPath());
      declared.add(type);
      TypeElement parent = JavaModel.superclass(type);
      boolean qualified =
          getCurrentPath().getParentPath().getLeaf() instanceof NewClassTree creation
              && creation.getEnclosingExpression() != null;
      if (parent != null && !qualified) {
        creates(parent);
      }
      return super.visitClass(tree, null);
    }

    /** The names of its elements are methods, but of no object around it. */
    @Override
    public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
      return null;
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
      declared.add(java.element(getCurrentPath()));
      return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
      Element element = java.trees.getElement(getCurrentPath());
      if (element == null || isSelf(tree.getName()) || JavaModel.isStatic(element)) {
        return null;
      }
      if (element.getKind() == ElementKind.FIELD || element.getKind() == ElementKind.METHOD) {
        used.add(receiver(element, getCurrentPath()));
      } else if (element instanceof VariableElement local && local.getConstantValue() == null) {
        used.add(local);
      }
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
      if (isSelf(tree.getIdentifier())
          && java.trees.getElement(getCurrentPath()) instanceof VariableElement) {
        used.add(self(getCurrentPath()));
      }
      return super.visitMemberSelect(tree, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
      if (tree.getClassBody() == null && tree.getEnclosingExpression() == null) {
        creates(JavaModel.owner(java.element(getCurrentPath())));
      }
      return super.visitNewClass(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
      if (java.trees.getElement(getCurrentPath()) instanceof ExecutableElement target
          && target.getKind() == ElementKind.CONSTRUCTOR) {
        creates(JavaModel.owner(target));
      }
      return super.visitMemberReference(tree, null);
    }

    private void creates(TypeElement type) {
      if (app.has(type) && isLocal(type)) {
        used.addAll(free(type, open));
      } else if (app.has(type) && isInnerMember(type)) {
        used.add(receiver(type, getCurrentPath()));
      }
    }
  }
}
