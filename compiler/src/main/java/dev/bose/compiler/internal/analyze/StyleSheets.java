package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.css.CssScoper;
import dev.bose.compiler.internal.css.ScopedSheet;
import dev.bose.compiler.internal.parse.Declarations;
import dev.bose.compiler.internal.parse.Literals;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Hashes;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The build's {@code css$} sheets, and the uses of their classes that are known at build time. */
public final class StyleSheets {
  /** A class of a sheet, by its scoped name. */
  public record ClassName(ScopedSheet sheet, String scoped) {}

  private final Program program;
  private final Typed typed;
  private final Output output;
  private final Map<Tree, ScopedSheet> byCall = new HashMap<>();
  private final Map<Element, ScopedSheet> byVariable = new HashMap<>();
  private final Map<Element, ScopedSheet> byMethod = new HashMap<>();
  private final Map<Tree, ClassName> classNames = new HashMap<>();
  private final Map<Tree, Set<ScopedSheet>> byPlace = new HashMap<>();
  private final Map<Tree, List<ScopedSheet>> classless = new HashMap<>();

  StyleSheets(Program program, Typed typed, Problems problems, Output output) {
    this.program = program;
    this.typed = typed;
    this.output = output;
    Literals literals = new Literals(program, new Declarations(program));
    for (TreePath call : typed.boseCalls()) {
      if ("css$".equals(typed.callee(call, Typed.BOSE))) {
        problems.attempt(() -> scope(call, literals));
      }
    }
    TreePathScanner<@Nullable Void, @Nullable Void> uses =
        new TreePathScanner<>() {
          @Override
          public @Nullable Void visitMethodInvocation(
              MethodInvocationTree call, @Nullable Void unused) {
            if ("get".equals(typed.callee(getCurrentPath(), "dev.bose.Styles"))) {
              problems.attempt(() -> resolve(getCurrentPath()));
            }
            ScopedSheet shared = byMethod.get(typed.element(getCurrentPath()));
            if (shared != null) {
              noteVariable(getCurrentPath(), shared);
            }
            return super.visitMethodInvocation(call, null);
          }
        };
    program.units().forEach(unit -> uses.scan(unit, null));
  }

  private void scope(TreePath call, Literals literals) {
    MappedText css = literals.read(Typed.argument(call, 0));
    if (css == null) {
      throw new Problem(
          ErrorCode.NOT_CONSTANT,
          program.span(Typed.argument(call, 0)),
          "css$",
          "Set what varies with bose:style or a custom property.");
    }
    ScopedSheet sheet = CssScoper.scope(css, css.source().name());
    output.asset(sheet.id() + ".css", sheet.css());
    byCall.put(call.getLeaf(), sheet);
    notePlace(call, sheet);
    if (isInField(call) && sheet.classes().isEmpty()) {
      classless.computeIfAbsent(call.getCompilationUnit(), unit -> new ArrayList<>()).add(sheet);
    }
    noteVariable(call, sheet);
    // A static method that only returns a sheet is how several components share one.
    TreePath statement = call.getParentPath();
    TreePath owner = statement.getParentPath().getParentPath();
    if (statement.getLeaf() instanceof ReturnTree
        && owner.getLeaf() instanceof MethodTree method
        && method.getBody().getStatements().size() == 1
        && method.getModifiers().getFlags().contains(Modifier.STATIC)) {
      byMethod.put(typed.element(owner), sheet);
    }
  }

  private void notePlace(TreePath use, ScopedSheet sheet) {
    byPlace.computeIfAbsent(placeOf(use), place -> new LinkedHashSet<>()).add(sheet);
  }

  /** The method around a tree, or else its file. */
  private static Tree placeOf(TreePath path) {
    for (Tree tree : path) {
      if (tree instanceof MethodTree) {
        return tree;
      }
    }
    return path.getCompilationUnit();
  }

  /** The classes of this name in the sheets that a method declares or uses, or its file holds. */
  List<ClassName> near(TreePath use, String name) {
    return Stream.of(placeOf(use), use.getCompilationUnit())
        .flatMap(place -> byPlace.getOrDefault(place, Set.of()).stream())
        .distinct()
        .filter(sheet -> sheet.classes().containsKey(name))
        .map(sheet -> new ClassName(sheet, Objects.requireNonNull(sheet.classes().get(name))))
        .toList();
  }

  private void noteVariable(TreePath call, ScopedSheet sheet) {
    if (call.getParentPath().getLeaf() instanceof VariableTree
        && !typed.isReassigned(typed.variable(call.getParentPath()))) {
      byVariable.put(typed.variable(call.getParentPath()), sheet);
    }
  }

  private void resolve(TreePath call) {
    if (!(((MethodInvocationTree) call.getLeaf()).getMethodSelect()
        instanceof MemberSelectTree get)) {
      return;
    }
    ScopedSheet sheet =
        byVariable.get(typed.element(Typed.child(new TreePath(call, get), get.getExpression())));
    String name = typed.literal(Typed.argument(call, 0));
    if (sheet != null && name != null) {
      String scoped = sheet.classes().get(name);
      if (scoped == null) {
        throw new Problem(
            ErrorCode.UNKNOWN_CLASS,
            program.span(Typed.argument(call, 0)),
            name,
            new TreeSet<>(sheet.classes().keySet()));
      }
      classNames.put(call.getLeaf(), new ClassName(sheet, scoped));
      notePlace(call, sheet);
    }
  }

  /**
   * Whether a {@code css$} call starts a local variable that is used only for constant class names.
   */
  public boolean isFolded(TreePath call) {
    TreePath declaration = call.getParentPath();
    if (!(declaration.getLeaf() instanceof VariableTree)
        || typed.variable(declaration).getKind() != ElementKind.LOCAL_VARIABLE) {
      return false;
    }
    var search =
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
          boolean used;

          @Override
          public @Nullable Void visitMethodInvocation(
              MethodInvocationTree tree, @Nullable Void unused) {
            return classNames.containsKey(tree) ? null : super.visitMethodInvocation(tree, null);
          }

          @Override
          public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
            used |= typed.variable(declaration).equals(typed.element(getCurrentPath()));
            return null;
          }
        };
    search.scan(declaration.getParentPath(), null);
    return !search.used;
  }

  /** The sheet that makes {@code bose:show} win over a class that sets {@code display}. */
  ScopedSheet hiding() {
    String css = "[hidden]:not([hidden=until-found]){display:none!important}";
    ScopedSheet sheet = new ScopedSheet(Hashes.of(css, 8), css, Map.of());
    output.asset(sheet.id() + ".css", css);
    return sheet;
  }

  /** Whether a call lies in a field's or a class's initialiser rather than in a method. */
  public static boolean isInField(TreePath call) {
    for (Tree tree : call) {
      if (tree instanceof MethodTree || tree instanceof LambdaExpressionTree) {
        return false;
      }
    }
    return true;
  }

  /** The sheets in the fields of a template's file that no class name could ever ask for. */
  public List<ScopedSheet> classless(TreePath template) {
    return classless.getOrDefault(template.getCompilationUnit(), List.of());
  }

  /** The sheet of a {@code css$} call. */
  public ScopedSheet sheet(TreePath call) {
    return Objects.requireNonNull(byCall.get(call.getLeaf()));
  }

  /**
   * What an expression like {@code s.get("btn")} gives; null if it is not one, or not yet known.
   */
  public @Nullable ClassName className(TreePath expression) {
    return classNames.get(expression.getLeaf());
  }
}
