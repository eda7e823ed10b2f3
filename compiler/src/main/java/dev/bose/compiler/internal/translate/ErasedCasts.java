package dev.bose.compiler.internal.translate;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The casts that javac inserts where a generic value is used as its type argument. They can fail
 * only after an unchecked cast or a use of a raw type. So they are kept in the files whose browser
 * code can reach one of those, and in the files that these use.
 */
final class ErasedCasts {
  private final Context context;
  private final JavaModel java;
  private final Set<CompilationUnitTree> unchecked = new HashSet<>();
  private final Map<CompilationUnitTree, Set<CompilationUnitTree>> uses = new HashMap<>();
  private final Map<CompilationUnitTree, Set<CompilationUnitTree>> users = new HashMap<>();
  private @Nullable Set<CompilationUnitTree> exposed;

  ErasedCasts(Context context) {
    this.context = context;
    this.java = context.java;
  }

  /** Notes that the code at {@code use} leads to {@code target}. */
  void noteUse(TreePath use, Element target) {
    TypeElement type = target instanceof TypeElement named ? named : JavaModel.owner(target);
    if (context.app.has(type)) {
      CompilationUnitTree from = use.getCompilationUnit();
      CompilationUnitTree to = context.app.path(type).getCompilationUnit();
      if (uses.computeIfAbsent(from, key -> new HashSet<>()).add(to)) {
        users.computeIfAbsent(to, key -> new HashSet<>()).add(from);
        exposed = null;
      }
    }
  }

  /** Notes code after which a value may not be of its static type. */
  void noteUnchecked(TreePath path) {
    if (unchecked.add(path.getCompilationUnit())) {
      exposed = null;
    }
  }

  void noteCast(TypeMirror from, TypeMirror to, TreePath path) {
    if (!JavaModel.isReifiable(to) && !java.types.isSubtype(from, to)) {
      noteUnchecked(path);
    }
  }

  /** An expression, checked against what its place needs if its declared type does not say so. */
  String read(Scope scope, TreePath path, String js) {
    TypeMirror type = java.type(path);
    if (isRaw(type)) {
      noteUnchecked(path);
    }
    TypeMirror declared = declaredType(path);
    if (declared == null || TypeTests.isCertain(java, declared, type)) {
      return js;
    }
    TypeMirror target = Targets.of(scope, path, true);
    if (target == null || target.getKind() == TypeKind.VOID) {
      return js;
    }
    return check(
        scope, js, declared, TypeTests.isCertain(java, type, target) ? target : type, path);
  }

  /** The type that an expression has even after an unchecked cast, where a test could tell. */
  TypeMirror provenType(TreePath expression) {
    TypeMirror declared = declaredType(JavaModel.unwrap(expression));
    TypeMirror type = java.type(expression);
    return declared != null && TypeTests.isExact(context, java.classOf(type)) ? declared : type;
  }

  private boolean isRaw(TypeMirror type) {
    return type instanceof DeclaredType declared
        && declared.getTypeArguments().isEmpty()
        && !java.classOf(type).getTypeParameters().isEmpty();
  }

  private @Nullable TypeMirror declaredType(TreePath path) {
    Tree.Kind kind = path.getLeaf().getKind();
    if (kind == Tree.Kind.METHOD_INVOCATION) {
      ExecutableElement method = (ExecutableElement) java.element(path);
      return JavaModel.isVariable(method.getReturnType()) ? method.getReturnType() : null;
    }
    return (kind == Tree.Kind.IDENTIFIER || kind == Tree.Kind.MEMBER_SELECT)
            && java.trees.getElement(path) instanceof VariableElement field
            && field.getKind() == ElementKind.FIELD
            && JavaModel.isVariable(field.asType())
        ? field.asType()
        : null;
  }

  /** A value of the erased type {@code declared}, for use as a {@code target}. */
  String check(Scope scope, String js, TypeMirror declared, TypeMirror target, TreePath use) {
    return isNeeded(declared, target)
        ? TypeTests.checkIf(scope, ifExposed(use), js, target, use)
        : js;
  }

  /** The statements that check the parameters of a lambda, or of an override as its bridge does. */
  String parameters(
      Scope scope, List<Value> parameters, ExecutableElement implemented, TreePath use) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < parameters.size(); i++) {
      Value parameter = parameters.get(i);
      if (isNeeded(implemented.getParameters().get(i).asType(), parameter.type())) {
        out.append(
            context.choices.choose(
                ifExposed(use),
                () ->
                    TypeTests.checkIf(scope, () -> true, parameter.js(), parameter.type(), use)
                        + ";",
                ""));
      }
    }
    return out.toString();
  }

  private boolean isNeeded(TypeMirror declared, TypeMirror target) {
    return !target.getKind().isPrimitive()
        && !TypeTests.isCertain(java, declared, target)
        && isTestedExactly(target);
  }

  /** A cast that nobody wrote must never fail by mistake, nor be the cause of a compile error. */
  private boolean isTestedExactly(TypeMirror type) {
    TypeElement named = java.classOf(type);
    return java.component(type) != null || TypeTests.isExact(context, named);
  }

  private BooleanSupplier ifExposed(TreePath use) {
    return () -> {
      if (exposed == null) {
        exposed = spread(spread(unchecked, users), uses);
      }
      return exposed.contains(use.getCompilationUnit());
    };
  }

  private static Set<CompilationUnitTree> spread(
      Set<CompilationUnitTree> start, Map<CompilationUnitTree, Set<CompilationUnitTree>> edges) {
    Set<CompilationUnitTree> found = new HashSet<>(start);
    Deque<CompilationUnitTree> work = new ArrayDeque<>(start);
    while (!work.isEmpty()) {
      edges.getOrDefault(work.remove(), Set.of()).stream().filter(found::add).forEach(work::add);
    }
    return found;
  }
}
