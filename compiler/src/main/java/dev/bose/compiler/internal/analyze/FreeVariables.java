package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.translate.Capture;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What some code takes from around it: local variables, {@code this}, and signals named by id. */
public final class FreeVariables {
  private final Analysis analysis;
  private final Typed typed;
  private final Set<Element> declared = new HashSet<>();
  private final Map<Element, Capture> captures = new LinkedHashMap<>();
  private final Map<String, TreePath> signalIds = new LinkedHashMap<>();

  private final boolean foldsClassNames;
  private final List<TreePath> code;
  private final Set<Tree> skipped;

  public FreeVariables(Analysis analysis, List<TreePath> code) {
    this(analysis, code, Set.of(), true);
  }

  /** For code that stays on the server, where a class name is still asked of its sheet. */
  public static FreeVariables onServer(Analysis analysis, TreePath code) {
    return new FreeVariables(analysis, List.of(code), Set.of(), false);
  }

  private FreeVariables(
      Analysis analysis, List<TreePath> code, Set<Tree> skipped, boolean foldsClassNames) {
    this.skipped = skipped;
    this.code = code;
    this.foldsClassNames = foldsClassNames;
    this.analysis = analysis;
    this.typed = analysis.typed();
    code.forEach(path -> new Search().scan(path, null));
  }

  /** In order of first use. */
  public Collection<Capture> captures() {
    return captures.values().stream().filter(c -> !declared.contains(c.element())).toList();
  }

  /** Each id, with its first mention. */
  public Map<String, TreePath> signalIds() {
    return signalIds;
  }

  /** Those of the same code without some of its parts. */
  public FreeVariables skipping(Set<Tree> parts) {
    FreeVariables rest = new FreeVariables(analysis, code, parts, foldsClassNames);
    rest.declared.addAll(declared);
    return rest;
  }

  /** Leaves out a variable that the code's user supplies. */
  public FreeVariables without(Element variable) {
    declared.add(variable);
    return this;
  }

  private final class Search extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
      return tree != null && skipped.contains(tree) ? null : super.scan(tree, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
      declared.add(typed.element(getCurrentPath()));
      return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
      declared.add(typed.element(getCurrentPath()));
      return super.visitClass(tree, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
      String id = typed.signalId(getCurrentPath());
      if (id != null) {
        signalIds.putIfAbsent(id, getCurrentPath());
      }
      return foldsClassNames && analysis.sheets().className(getCurrentPath()) != null
          ? null
          : super.visitMethodInvocation(tree, null);
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
      if (tree.getIdentifier().contentEquals("this")
          && typed.element(new TreePath(getCurrentPath(), tree.getExpression()))
              instanceof TypeElement owner) {
        captureThis(owner);
        return null;
      }
      return super.visitMemberSelect(tree, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
      Element element = typed.element(getCurrentPath());
      if (element == null || element.getModifiers().contains(Modifier.STATIC)) {
        return null;
      }
      if (element.getKind() == ElementKind.FIELD || element.getKind() == ElementKind.METHOD) {
        captureReceiver(Objects.requireNonNull(element.getEnclosingElement()));
      } else if (element instanceof VariableElement variable) {
        boolean row = analysis.liveness().isRow(variable);
        captures.putIfAbsent(
            variable,
            new Capture(
                tree.getName().toString(), variable, variable.asType(), getCurrentPath(), row));
      }
      return null;
    }

    /** Captures the innermost enclosing instance that has the members of {@code owner}. */
    private void captureReceiver(Element owner) {
      Types types = analysis.program().types();
      for (TreePath path = getCurrentPath(); path != null; path = path.getParentPath()) {
        if (path.getLeaf() instanceof ClassTree
            && typed.element(path) instanceof TypeElement enclosing
            && types.isSubtype(types.erasure(enclosing.asType()), types.erasure(owner.asType()))) {
          captureThis(enclosing);
          return;
        }
      }
    }

    private void captureThis(TypeElement owner) {
      captures.putIfAbsent(
          owner, new Capture("this", owner, owner.asType(), getCurrentPath(), false));
    }
  }
}
