package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.parse.ProbeWriter;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Writes as plain Java what a template may leave unsaid, such as the get() in {@code !open}. */
final class Shorthands extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private static final Pattern CLASS_NAME = Pattern.compile("[\\w$]++(?:-\\w++)*+");
  private static final String STREAM = "java.util.stream.Stream";

  private static final Pattern WHOLE_BOX =
      Pattern.compile("java\\.lang\\.(Integer|Long|Short|Byte|Character)");
  private static final Map<String, String> PRIMITIVE_STREAMS =
      Map.of(
          "java.util.stream.IntStream", "int",
          "java.util.stream.LongStream", "long",
          "java.util.stream.DoubleStream", "double");

  /** Text that takes the place of what lies between two offsets. */
  private record Insertion(int at, int end, String text) {
    Insertion(int at, String text) {
      this(at, at, text);
    }
  }

  private final Program program;
  private final Typed typed;
  private final CompilationUnitTree unit;
  private final List<Insertion> insertions = new ArrayList<>();
  private final List<Insertion> comparisons = new ArrayList<>();
  private int templates;

  private Shorthands(Program program, Typed typed, CompilationUnitTree unit) {
    this.program = program;
    this.typed = typed;
    this.unit = unit;
  }

  /** All the program's files with their shorthands spelt out; empty if there were none. */
  static List<JavaFile> spellOut(Program program, Typed typed) {
    List<JavaFile> files = new ArrayList<>();
    boolean changed = false;
    for (CompilationUnitTree unit : program.units()) {
      Shorthands found = new Shorthands(program, typed, unit);
      found.scan(unit, null);
      // The other shorthands change types, and so decide which comparisons are between boxes.
      if (found.insertions.isEmpty()) {
        found.insertions.addAll(found.comparisons);
      }
      changed |= !found.insertions.isEmpty();
      files.add(found.insertions.isEmpty() ? program.file(unit) : found.apply());
    }
    return changed ? files : List.of();
  }

  private JavaFile apply() {
    MappedText text = program.file(unit).text();
    MappedText java = new MappedText(text.source());
    insertions.sort(Comparator.comparingInt(Insertion::at));
    int done = 0;
    for (Insertion insertion : insertions) {
      java.append(text, done, insertion.at).append(insertion.text, text.origin(insertion.at - 1));
      done = insertion.end;
    }
    return new JavaFile(program.file(unit).path(), java.append(text, done, text.length()));
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    String marker = typed.callee(getCurrentPath(), ProbeWriter.PROBE);
    int opened = "template".equals(marker) ? 1 : 0;
    templates += opened;
    super.visitMethodInvocation(call, null);
    templates -= opened;
    if ("items".equals(marker)) {
      items(Typed.argument(getCurrentPath(), 1));
    }
    // These take any object, so only run time would tell that a signal is no number.
    if (String.valueOf(typed.callee(getCurrentPath(), "java.lang.String")).startsWith("format")) {
      call.getArguments().forEach(this::operand);
    }
    return null;
  }

  private void items(TreePath items) {
    TypeMirror type = typed.valueType(items);
    unboxVariable(items, type);
    if (typed.signalId(items) != null) {
      MethodInvocationTree lookUp = (MethodInvocationTree) items.getLeaf();
      if (lookUp.getTypeArguments().isEmpty() && !typed.name(type).equals("java.lang.Object")) {
        int name = program.end(unit, lookUp.getMethodSelect()) - "named".length();
        insertions.add(new Insertion(name, "<" + type + ">"));
      }
    } else if (typed.is(type, "java.util.Map")) {
      callOnValue(items, ".entrySet()");
    } else if (typed.is(type, "java.util.stream.BaseStream")) {
      callOnValue(items, typed.is(type, STREAM) ? ".toList()" : ".boxed().toList()");
    }
  }

  /**
   * Types a loop's variable as Java would, so that {@code list.remove(i)} takes it for an index.
   */
  private void unboxVariable(TreePath items, TypeMirror type) {
    String primitive =
        type instanceof ArrayType array
                && type.getKind() == TypeKind.ARRAY
                && array.getComponentType().getKind().isPrimitive()
            ? array.getComponentType().toString()
            : PRIMITIVE_STREAMS.get(typed.name(type));
    int start = program.start(unit, typed.loopVariable(items).getParentPath().getLeaf());
    if (primitive != null && program.file(unit).text().toString().startsWith("for (var ", start)) {
      insertions.add(
          new Insertion(start + "for (".length(), start + "for (var".length(), primitive));
    }
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
    super.visitVariable(variable, null);
    if (templates > 0 && variable.getName().toString().startsWith(ProbeWriter.VALUE)) {
      TreePath hole = Typed.child(getCurrentPath(), variable.getInitializer());
      if (holdsMarkup(hole, STREAM)) {
        callOnValue(hole, ".toList()");
      } else if (holdsMarkup(hole, "java.util.Optional")) {
        callOnValue(hole, ".orElse(null)");
      }
    }
    return null;
  }

  private boolean holdsMarkup(TreePath hole, String container) {
    TypeMirror item = typed.typeArgument(typed.valueType(hole), container);
    return item != null && typed.isMarkup(item) && typed.signalId(hole) == null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree member, @Nullable Void unused) {
    super.visitMemberSelect(member, null);
    boolean called =
        getCurrentPath().getParentPath().getLeaf() instanceof MethodInvocationTree call
            && call.getMethodSelect().equals(member);
    if (templates > 0
        && !called
        && !member.getIdentifier().contentEquals("class")
        && typed.is(type(member.getExpression()), "dev.bose.Styles")) {
      int start = program.end(unit, member) - member.getIdentifier().length();
      Matcher name = CLASS_NAME.matcher(program.file(unit).text().toString());
      if (name.find(start)) {
        insertions.add(new Insertion(start, "get(\""));
        insertions.add(new Insertion(name.end(), "\")"));
      }
    }
    return null;
  }

  @Override
  public @Nullable Void visitUnary(UnaryTree tree, @Nullable Void unused) {
    super.visitUnary(tree, null);
    if (!tree.getKind().name().endsWith("CREMENT")) {
      operand(tree.getExpression());
    }
    return null;
  }

  @Override
  public @Nullable Void visitConditionalExpression(
      ConditionalExpressionTree tree, @Nullable Void unused) {
    super.visitConditionalExpression(tree, null);
    operand(tree.getCondition());
    return null;
  }

  @Override
  public @Nullable Void visitBinary(BinaryTree tree, @Nullable Void unused) {
    super.visitBinary(tree, null);
    // A signal prints as its value, and so may stay as it is beside a string.
    boolean joins =
        tree.getKind() == Tree.Kind.PLUS
            && Stream.of(tree.getLeftOperand(), tree.getRightOperand())
                .anyMatch(side -> typed.is(type(side), "java.lang.String"));
    if (!joins) {
      operand(tree.getLeftOperand());
      operand(tree.getRightOperand());
    }
    String left = typed.name(type(tree.getLeftOperand()));
    if (templates > 0
        && WHOLE_BOX.matcher(left).matches()
        && compares(side -> typed.name(typed.type(side)).equals(left))) {
      compareValues(tree);
    }
    return null;
  }

  /** Signals and loops box numbers unasked, so a template compares two boxes by value. */
  private void compareValues(BinaryTree tree) {
    String not = tree.getKind() == Tree.Kind.EQUAL_TO ? "" : "!";
    int operator = program.end(unit, tree.getLeftOperand());
    comparisons.add(new Insertion(program.start(unit, tree), not + "java.util.Objects.equals("));
    comparisons.add(new Insertion(operator, program.start(unit, tree.getRightOperand()), ", "));
    comparisons.add(new Insertion(program.end(unit, tree), ")"));
  }

  private void operand(ExpressionTree tree) {
    TreePath path = Typed.child(getCurrentPath(), tree);
    if (templates == 0 || !typed.isSignal(path) || compares(typed::isSignal)) {
      return;
    }
    if (typed.element(path) instanceof VariableElement
        && compares(
            side -> typed.isSignal(side) || side.getLeaf().getKind() == Tree.Kind.NULL_LITERAL)) {
      // An optional prop may itself be null.
      insertions.add(new Insertion(program.start(unit, path.getLeaf()), "("));
      String rest = " instanceof java.lang.Object ? " + path.getLeaf() + ".get() : null)";
      insertions.add(new Insertion(program.end(unit, path.getLeaf()), rest));
    } else {
      callOnValue(path, "");
    }
  }

  /** Whether the current tree is an {@code ==} or a {@code !=} with two such sides. */
  private boolean compares(Predicate<TreePath> side) {
    return getCurrentPath().getLeaf() instanceof BinaryTree tree
        && (tree.getKind() == Tree.Kind.EQUAL_TO || tree.getKind() == Tree.Kind.NOT_EQUAL_TO)
        && side.test(Typed.child(getCurrentPath(), tree.getLeftOperand()))
        && side.test(Typed.child(getCurrentPath(), tree.getRightOperand()));
  }

  private TypeMirror type(Tree child) {
    return typed.type(Typed.child(getCurrentPath(), child));
  }

  /** Appends a call to an expression or, if that is a signal, to its value. */
  private void callOnValue(TreePath path, String call) {
    Tree tree = path.getLeaf();
    boolean primary =
        tree instanceof IdentifierTree
            || tree instanceof MemberSelectTree
            || tree instanceof MethodInvocationTree;
    if (!primary) {
      insertions.add(new Insertion(program.start(unit, tree), "("));
    }
    String read = typed.isSignal(path) ? ".get()" : "";
    insertions.add(new Insertion(program.end(unit, tree), (primary ? "" : ")") + read + call));
  }
}
