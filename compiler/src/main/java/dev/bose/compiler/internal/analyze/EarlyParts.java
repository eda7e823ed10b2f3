package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.ServerOnly;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Program;
import dev.bose.compiler.internal.source.Source;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * What is not live in a live range, and cannot run in the browser. The server evaluates it before
 * the range, and the range's code is given the result.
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
   * @param markup the hole, branch or loop, to render; null for a value to evaluate
   */
  public record Part(TreePath code, @Nullable Node markup, List<Premise> premises) {}

  private final Program program;
  private final Typed typed;

  /** Most builds have no error to cure, and so never search their ranges. */
  private final Map<Tree, Supplier<List<Part>>> ranges = new LinkedHashMap<>();

  private final Set<Tree> chosen = new HashSet<>();

  EarlyParts(Program program, Typed typed) {
    this.program = program;
    this.typed = typed;
  }

  /** The parts of a live hole, branch or loop that have been {@linkplain #choose chosen}. */
  public List<Part> of(Analysis analysis, Node range) {
    ranges.put(typed.statement(range).getLeaf(), () -> StillParts.of(analysis, range));
    return chosen.isEmpty()
        ? List.of()
        : StillParts.of(analysis, range).stream()
            .filter(part -> chosen.contains(part.code.getLeaf()))
            .toList();
  }

  /** Chooses the parts that lead to these errors of a translation, and says if any is new. */
  public boolean choose(List<Problem> problems) {
    List<Problem> curable = problems.stream().filter(p -> CURABLE.contains(p.code())).toList();
    if (curable.isEmpty()) {
      return false;
    }
    Set<Object> failing = failing(curable);
    boolean more = false;
    for (TreePath part :
        ranges.values().stream().flatMap(parts -> parts.get().stream()).map(Part::code).toList()) {
      boolean fails =
          Reached.any(
              program,
              part,
              path -> failing.contains(path.getLeaf()) || failing.contains(typed.element(path)));
      more |= fails && !namesServerOnly(part) && chosen.add(part.getLeaf());
    }
    return more;
  }

  /** A part's value goes into the state, where nothing so marked may end up unnoticed. */
  private boolean namesServerOnly(TreePath part) {
    for (TreePath path : Reached.within(part)) {
      for (Element at = typed.element(path); at != null; at = at.getEnclosingElement()) {
        if (at.getAnnotation(ServerOnly.class) != null) {
          return true;
        }
      }
    }
    return false;
  }

  /** The trees at which there is an error, and the variables that cannot be sent. */
  private Set<Object> failing(List<Problem> problems) {
    Set<Object> failing = new HashSet<>();
    for (CompilationUnitTree unit : program.units()) {
      Source source = program.file(unit).text().source();
      List<Problem> own = problems.stream().filter(p -> p.span().source().equals(source)).toList();
      if (!own.isEmpty()) {
        Reached.within(new TreePath(unit))
            .forEach(path -> own.forEach(problem -> blame(path, problem, failing)));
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
}
