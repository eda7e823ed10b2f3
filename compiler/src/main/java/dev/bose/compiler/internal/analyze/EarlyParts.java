package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Program;
import dev.bose.compiler.internal.source.Source;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * What is not live in a live branch or loop, and cannot run in the browser. The server evaluates it
 * before the range, and the range's code is given the result.
 */
public final class EarlyParts {
  /** The errors that the server's doing the work would cure. */
  private static final Set<ErrorCode> CURABLE =
      EnumSet.of(
          ErrorCode.SERVER_SIGNAL_IN_BROWSER,
          ErrorCode.CAPTURE_UNSENDABLE,
          ErrorCode.ACTION_IN_BROWSER,
          ErrorCode.NOT_IN_BROWSER,
          ErrorCode.IDENTITY_COMPARISON,
          ErrorCode.SHARED_STATIC,
          ErrorCode.CANNOT_WAIT,
          ErrorCode.UNTRANSLATABLE,
          ErrorCode.REFUSED_ARGUMENT);

  /** A condition that is not live, and the value that it has wherever a part is shown. */
  public record Premise(TreePath condition, boolean holds) {}

  /**
   * One part.
   *
   * @param markup the hole, branch or loop, if the part is markup; null for text or a boolean
   */
  public record Part(TreePath code, @Nullable Node markup, List<Premise> premises) {}

  private final Program program;
  private final Typed typed;
  private final Map<Tree, TreePath> candidates = new LinkedHashMap<>();
  private final Set<Tree> chosen = new HashSet<>();

  EarlyParts(Program program, Typed typed) {
    this.program = program;
    this.typed = typed;
  }

  /** The parts of a live branch or loop that have been {@linkplain #choose chosen}. */
  public List<Part> of(Analysis analysis, Node range) {
    List<Part> parts = StillParts.of(analysis, range);
    parts.forEach(part -> candidates.put(part.code.getLeaf(), part.code));
    return parts.stream().filter(part -> chosen.contains(part.code.getLeaf())).toList();
  }

  /** Chooses the parts that lead to these errors of a translation, and says if any is new. */
  public boolean choose(List<Problem> problems) {
    List<Problem> curable = problems.stream().filter(p -> CURABLE.contains(p.code())).toList();
    if (curable.isEmpty()) {
      return false;
    }
    Set<Object> failing = failing(curable);
    boolean more = false;
    for (TreePath part : candidates.values()) {
      more |= reaches(part, failing, new HashSet<>()) && chosen.add(part.getLeaf());
    }
    return more;
  }

  /** The trees at which there is an error, and the variables that cannot be sent. */
  private Set<Object> failing(List<Problem> problems) {
    Set<Object> failing = new HashSet<>();
    for (CompilationUnitTree unit : program.units()) {
      Source source = program.file(unit).text().source();
      List<Problem> own = problems.stream().filter(p -> p.span().source().equals(source)).toList();
      if (!own.isEmpty()) {
        visit(new TreePath(unit), path -> own.forEach(problem -> blame(path, problem, failing)));
      }
    }
    return failing;
  }

  private void blame(TreePath path, Problem problem, Set<Object> failing) {
    if (program.span(path).equals(problem.span())) {
      failing.add(path.getLeaf());
      if (problem.code() == ErrorCode.CAPTURE_UNSENDABLE
          && typed.element(path) instanceof VariableElement variable
          && problem.text().startsWith("`" + variable.getSimpleName() + "`")) {
        failing.add(variable);
      }
    }
  }

  private boolean reaches(TreePath code, Set<Object> failing, Set<Element> entered) {
    List<TreePath> trees = new ArrayList<>();
    visit(code, trees::add);
    for (TreePath path : trees) {
      Element element = typed.element(path);
      if (failing.contains(path.getLeaf()) || failing.contains(element)) {
        return true;
      }
      boolean member =
          element != null && (element instanceof ExecutableElement || element.getKind().isField());
      TreePath source = member && entered.add(element) ? program.trees().getPath(element) : null;
      if (source != null && reaches(source, failing, entered)) {
        return true;
      }
    }
    return false;
  }

  private static void visit(TreePath root, Consumer<TreePath> visitor) {
    visitor.accept(root);
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          visitor.accept(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
      }
    }.scan(root, null);
  }
}
