package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.parse.ProbeWriter;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Tells when the first Html of a resource need not be in the state as well as in the page. */
public final class FetchedMarkup {
  private FetchedMarkup() {}

  /**
   * Whether a variable is a {@code resource$} of Html whose value goes only into holes that the
   * browser never has to make again.
   */
  public static boolean isOnlyShown(Analysis analysis, @Nullable Element variable) {
    Typed typed = analysis.typed();
    if (variable == null || variable.getKind() != ElementKind.LOCAL_VARIABLE) {
      return false;
    }
    TypeMirror value = typed.typeArgument(variable.asType(), "dev.bose.Resource");
    TreePath declaration =
        value != null && typed.is(value, Typed.HTML)
            ? analysis.program().trees().getPath(variable)
            : null;
    if (declaration == null) {
      return false;
    }
    Tree start = ((VariableTree) declaration.getLeaf()).getInitializer();
    return start != null
        && "resource$".equals(typed.callee(new TreePath(declaration, start), Typed.BOSE))
        && !hasOtherUse(typed, variable, declaration.getParentPath());
  }

  private static boolean hasOtherUse(Typed typed, Element variable, TreePath block) {
    List<TreePath> uses = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        if (variable.equals(typed.element(getCurrentPath()))) {
          uses.add(getCurrentPath());
        }
        return null;
      }
    }.scan(block, null);
    return !uses.stream().allMatch(use -> asksStatus(use) || isLastingHole(typed, use, block));
  }

  private static boolean asksStatus(TreePath use) {
    return use.getParentPath().getLeaf() instanceof MemberSelectTree member
        && member.getIdentifier().toString().matches("pending|error");
  }

  /** Whether a use is a whole hole of the returned template, outside every branch and loop. */
  private static boolean isLastingHole(Typed typed, TreePath use, TreePath block) {
    TreePath path = use.getParentPath().getParentPath();
    if (!(path.getLeaf() instanceof VariableTree hole)
        || !hole.getName().toString().startsWith(ProbeWriter.VALUE)) {
      return false;
    }
    while (typed.templateId(path) < 0) {
      if (path.getLeaf() instanceof IfTree || path.getLeaf() instanceof EnhancedForLoopTree) {
        return false;
      }
      path = path.getParentPath();
    }
    TreePath statement = path.getParentPath();
    return statement.getLeaf() instanceof ReturnTree
        && statement.getParentPath().getLeaf().equals(block.getLeaf());
  }
}
