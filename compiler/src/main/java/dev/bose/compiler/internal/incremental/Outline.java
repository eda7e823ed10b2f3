package dev.bose.compiler.internal.incremental;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a file declares. Routes, and the subclasses that a captured type has, follow from outlines.
 *
 * @param headers its imports, and its classes and members without their bodies
 * @param types the names of its top-level classes
 * @param members the names of all its classes and methods
 * @param supertypes the simple names of what its classes extend and implement
 * @param signalIds the named signals that it makes
 */
record Outline(
    String packageName,
    List<String> headers,
    Set<String> types,
    Set<String> members,
    Set<String> supertypes,
    Set<String> signalIds) {

  static Outline of(CompilationUnitTree unit) {
    Outline outline =
        new Outline(
            String.valueOf(unit.getPackageName()),
            new ArrayList<>(),
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>());
    outline.header(unit.getImports());
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        outline.types.add(type.getSimpleName().toString());
      }
    }
    outline.new Reader().scan(unit, null);
    return outline;
  }

  private void header(@Nullable Object... parts) {
    headers.add(Arrays.toString(parts));
  }

  private void supertype(@Nullable Tree type) {
    if (type != null) {
      supertypes.add(type.toString().replaceFirst("(?s)<.*", "").replaceFirst("(?s).*[. ]", ""));
    }
  }

  private final class Reader extends TreeScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
      members.add(type.getSimpleName().toString());
      header(type.getModifiers(), type.getKind(), type.getSimpleName(), type.getTypeParameters());
      header(type.getExtendsClause(), type.getImplementsClause(), type.getPermitsClause());
      supertype(type.getExtendsClause());
      type.getImplementsClause().forEach(Outline.this::supertype);
      for (Tree member : type.getMembers()) {
        if (member instanceof VariableTree field) {
          header(field.getModifiers(), field.getType(), field.getName());
        }
      }
      return super.visitClass(type, null);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
      members.add(method.getName().toString());
      header(method.getModifiers(), method.getTypeParameters(), method.getReturnType());
      header(method.getName(), method.getParameters(), method.getThrows());
      return super.visitMethod(method, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
      if (call.getArguments().size() == 2
          && call.getArguments().get(1) instanceof LiteralTree id
          && call.getMethodSelect().toString().endsWith("useSignal")) {
        signalIds.add(String.valueOf(id.getValue()));
      }
      return super.visitMethodInvocation(call, null);
    }
  }
}
