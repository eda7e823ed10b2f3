package dev.bose.compiler.internal.emit;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.FreeVariables;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Program;
import dev.bose.compiler.internal.translate.Capture;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Rewrites one file for the server: its own text, with templates and lifted calls replaced. */
final class ServerFile {
  private record Edit(int start, int end, String java) {}

  private final Analysis analysis;
  private final Program program;
  private final Entries entries;
  private final CompilationUnitTree unit;
  private final MappedText text;
  private final boolean keepsLines;
  private final Constants constants;
  private Map<Element, String> renamed = Map.of();
  private final Map<Tree, String> evaluated = new HashMap<>();
  private final Set<Tree> enteredCalls = new HashSet<>();
  private @Nullable Tree unwrapped;
  private int lastLine = Integer.MAX_VALUE;
  private int names;

  ServerFile(Analysis analysis, Entries entries, CompilationUnitTree unit) {
    this.analysis = analysis;
    this.program = analysis.program();
    this.entries = entries;
    this.unit = unit;
    this.text = program.file(unit).text();
    this.keepsLines = text.source().name().endsWith(".java");
    this.constants = new Constants(program.file(unit).path());
  }

  Analysis analysis() {
    return analysis;
  }

  Entries entries() {
    return entries;
  }

  Constants constants() {
    return constants;
  }

  /** A variable name that nothing else in the file has. */
  String fresh() {
    return "$" + names++;
  }

  /** The Java of a template's expression, after moving on to its line. */
  String code(Expr expr) {
    TreePath path = analysis.typed().path(expr);
    String variable = evaluated(path);
    return variable != null ? variable : toLine(expr.span().line()) + "(" + code(path) + ")";
  }

  /** Notes that a variable holds the value of a part of a template from here on. */
  void evaluate(TreePath part, String variable) {
    evaluated.put(part.getLeaf(), variable);
  }

  @Nullable String evaluated(TreePath part) {
    return evaluated.get(part.getLeaf());
  }

  /** The Java of a tree. */
  String code(TreePath path) {
    boolean whole = path.getLeaf() instanceof CompilationUnitTree;
    List<Edit> edits = new ArrayList<>();
    new Edits(edits).start(path);
    edits.sort(Comparator.comparingInt(Edit::start));
    StringBuilder java = new StringBuilder();
    int done = whole ? 0 : program.start(unit, path.getLeaf());
    for (Edit edit : edits) {
      // javac shows a record's components twice, and trees that it makes up lie nowhere.
      if (edit.start >= done && edit.end > edit.start) {
        copy(done, edit.start, java);
        java.append(edit.java);
        done = edit.end;
      }
    }
    copy(done, whole ? text.length() : program.end(unit, path.getLeaf()), java);
    return java.toString();
  }

  private void copy(int start, int end, StringBuilder java) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      java.append(
          c == '\n' && keepsLines
              ? toLine(text.source().line(text.origin(i)) + 1)
              : JavaText.copied(c));
    }
  }

  String toLine(int line) {
    // A template that is a constant may be written far below the call that uses it.
    return keepsLines ? JavaText.toLine(Math.min(line, lastLine)) : "";
  }

  /** The name of the variable that holds a live row's item as a signal. */
  static String rowSignal(Element variable) {
    return variable.getSimpleName() + "$row";
  }

  /** The Java for the value of a capture, as the browser is to get it. */
  String valueOf(Capture capture) {
    if (capture.element() instanceof TypeElement owner) {
      return owner.getSimpleName().isEmpty() ? "this" : owner.getSimpleName() + ".this";
    }
    return capture.row() ? rowSignal(capture.element()) : variable(capture);
  }

  /** The name that a captured variable goes by here. */
  String variable(Capture capture) {
    return renamed.getOrDefault(capture.element(), capture.name());
  }

  /** Makes an entry, and gives the Java for its closure. */
  String closure(Lifted lifted) {
    return closure(lifted, capture -> false);
  }

  /**
   * As {@link #closure(Lifted)}, where changes of the {@code unfollowed} signals do not start it.
   */
  String closure(Lifted lifted, Predicate<Capture> unfollowed) {
    List<String> captureNames = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (Capture capture : lifted.free().captures()) {
      captureNames.add(capture.name());
      String value = valueOf(capture);
      values.add(
          unfollowed.test(capture)
              ? "new dev.bose.internal.state.Unfollowed(" + value + ")"
              : value);
    }
    lifted
        .frozen()
        .values()
        .forEach(
            variable -> {
              captureNames.add("text");
              values.add(variable);
            });
    for (Given part : lifted.given()) {
      captureNames.add(part.name());
      values.add(part.java());
    }
    for (String id : lifted.free().signalIds().keySet()) {
      captureNames.add(stateName(id));
      values.add(named(id));
    }
    Entry entry = entries.add(lifted);
    if (lifted.free().captures().stream().anyMatch(unfollowed)) {
      entry.needs().add("unfollowedFromState");
    }
    return "new dev.bose.internal.Closure(%s, new java.lang.Object[] {%s})"
        .formatted(constants.code(entry.key(), captureNames), String.join(", ", values));
  }

  static String named(String id) {
    return "dev.bose.internal.render.Lifts.named(" + JavaText.quote(id) + ")";
  }

  /** A signal's id, made fit to be a name in the state. */
  static String stateName(String id) {
    return id.replaceAll("[^\\w]+", "-");
  }

  /**
   * Statements from {@code body}, which puts {@code code} in a lambda. Variables that are not
   * effectively final are copied first, so an author never has to know that there is a lambda.
   */
  String withFinalCopies(List<TreePath> code, Supplier<String> body) {
    Map<Element, String> outer = renamed;
    Map<Element, String> inner = new HashMap<>(outer);
    StringBuilder copies = new StringBuilder();
    for (Capture capture : new FreeVariables(analysis, code).captures()) {
      if (analysis.typed().isReassigned(capture.element())
          && !outer.containsKey(capture.element())) {
        String copy = fresh();
        copies.append("var ").append(copy).append(" = ").append(capture.name()).append(';');
        inner.put(capture.element(), copy);
      }
    }
    renamed = inner;
    try {
      return copies + body.get();
    } finally {
      renamed = outer;
    }
  }

  private final class Edits extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final List<Edit> edits;

    Edits(List<Edit> edits) {
      this.edits = edits;
    }

    void start(TreePath path) {
      if (!wrap(path)) {
        scan(path, null);
      }
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
      return tree != null && wrap(new TreePath(getCurrentPath(), tree))
          ? null
          : super.scan(tree, null);
    }

    /** Replaces the tree if it makes a function that is sent, and says whether it does. */
    private boolean wrap(TreePath path) {
      Tree tree = path.getLeaf();
      if (!analysis.functions().isSent(tree) || tree.equals(unwrapped)) {
        return false;
      }
      unwrapped = tree;
      String own = code(path);
      unwrapped = null;
      analysis
          .problems()
          .attempt(() -> replace(tree, FunctionLift.server(path, own, ServerFile.this)));
      return true;
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
      String copy =
          renamed.isEmpty() ? null : renamed.get(analysis.typed().element(getCurrentPath()));
      if (copy != null) {
        replace(tree, copy);
      }
      return null;
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
      TreePath call = getCurrentPath();
      String variable = evaluated(call);
      if (variable != null) {
        replace(tree, variable);
        return null;
      }
      Lift lift = Lifts.of(analysis, call);
      if (analysis.components().needsSite(call) && enteredCalls.add(tree)) {
        replace(tree, ComponentCall.server(analysis, call, code(call)));
        enteredCalls.remove(tree);
        return null;
      }
      if (lift == null) {
        return super.visitMethodInvocation(tree, null);
      }
      int outerLast = lastLine;
      lastLine = Math.min(lastLine, text.source().line(text.origin(program.end(unit, tree) - 1)));
      analysis
          .problems()
          .attempt(() -> replace(tree, lift.server(call, ServerFile.this) + toLine(lastLine)));
      lastLine = outerLast;
      return null;
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
      Element method = analysis.typed().element(getCurrentPath());
      String name = tree.getName().toString();
      if (method != null
          && (name.equals("html") || name.endsWith("$"))
          && String.valueOf(method.getEnclosingElement()).equals(Typed.BOSE)) {
        analysis
            .problems()
            .add(new Problem(ErrorCode.NOT_IN_PLACE, program.span(getCurrentPath()), name));
      }
      return super.visitMemberReference(tree, null);
    }

    private void replace(Tree tree, String java) {
      edits.add(new Edit(program.start(unit, tree), program.end(unit, tree), java));
    }
  }
}
