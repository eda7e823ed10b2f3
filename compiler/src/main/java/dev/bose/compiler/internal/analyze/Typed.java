package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.parse.ProbeWriter;
import dev.bose.compiler.internal.source.Program;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ErrorType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** The typed tree of each template expression, and questions about types. */
public final class Typed {
  public static final String BOSE = "dev.bose.Bose";
  public static final String HTML = "dev.bose.Html";
  public static final String SIGNAL = "dev.bose.Signal";
  private static final String READ_SIGNAL = "dev.bose.ReadSignal";
  static final String LIFTS = "dev.bose.internal.render.Lifts";

  private final Program program;
  private final TreeIndex index;

  Typed(Program program) {
    this.program = program;
    this.index = new TreeIndex(program, this);
    program.units().forEach(unit -> index.scan(unit, null));
  }

  /** The tree of an expression; for a handler's statements, their block. */
  public TreePath path(Expr expr) {
    return Objects.requireNonNull(index.paths.get(expr.id()));
  }

  /** The {@code event} of a handler written as statements; null for any other expression. */
  public @Nullable VariableElement event(Expr expr) {
    return index.events.get(expr.id());
  }

  /** The whole of the Java that stands for a hole, a branch or a loop. */
  public TreePath statement(Node node) {
    if (node instanceof Node.Hole hole) {
      return path(hole.expr());
    }
    if (node instanceof Node.Loop loop) {
      return enclosing(path(loop.items()), EnhancedForLoopTree.class);
    }
    Expr first = ((Node.Branch) node).arms().get(0).condition();
    return enclosing(path(Objects.requireNonNull(first)), IfTree.class);
  }

  /** The declaration of the variable of the loop over {@code items}. */
  public TreePath loopVariable(TreePath items) {
    TreePath loop = enclosing(items, EnhancedForLoopTree.class);
    return new TreePath(loop, ((EnhancedForLoopTree) loop.getLeaf()).getVariable());
  }

  private static TreePath enclosing(TreePath inner, Class<? extends Tree> kind) {
    TreePath path = inner.getParentPath();
    while (!kind.isInstance(path.getLeaf())) {
      path = path.getParentPath();
    }
    return path;
  }

  /** The items of every loop, outer loops first. */
  List<TreePath> loopItems() {
    return index.loopItems;
  }

  /** Every call of a function of Bose, in source order. */
  List<TreePath> boseCalls() {
    return index.boseCalls;
  }

  /** A {@code new} of this class that starts a static field; null if there is none. */
  public @Nullable TreePath staticInstance(@Nullable Element type) {
    return index.staticInstances.get(type);
  }

  /** Whether a variable is written after its declaration. */
  public boolean isReassigned(Element variable) {
    return index.reassigned.contains(variable);
  }

  public @Nullable Element element(TreePath path) {
    return program.trees().getElement(path);
  }

  public VariableElement variable(TreePath declaration) {
    return (VariableElement) Objects.requireNonNull(element(declaration));
  }

  /** A tree's type. A signal named by id has the type that its {@code useSignal} gives it. */
  public TypeMirror type(TreePath path) {
    String id = signalId(path);
    TypeMirror type =
        program.trees().getTypeMirror(id == null ? path : nearestDeclaration(id, path));
    // javac replaces the type of an expression that does not fit its place.
    if (type != null && type.getKind() == TypeKind.ERROR) {
      type = program.trees().getOriginalType((ErrorType) type);
    }
    return type == null ? program.types().getNoType(TypeKind.NONE) : type;
  }

  /** Pages that never meet may give one id different types, so the nearest file decides. */
  private TreePath nearestDeclaration(String id, TreePath use) {
    char[] here = program.file(use.getCompilationUnit()).path().toCharArray();
    return index.namedSignals.getOrDefault(id, List.of()).stream()
        .max(
            Comparator.comparingInt(
                call -> {
                  String there = program.file(call.getCompilationUnit()).path();
                  int shared = Arrays.mismatch(here, there.toCharArray());
                  return shared < 0
                      ? Integer.MAX_VALUE - Math.abs(start(call) - start(use))
                      : there.lastIndexOf('/', shared - 1);
                }))
        .orElse(use);
  }

  private int start(TreePath path) {
    return program.start(path.getCompilationUnit(), path.getLeaf());
  }

  /** The id, if the tree is a template's mention of a named signal. */
  public @Nullable String signalId(TreePath path) {
    return "named".equals(callee(path, LIFTS)) ? literal(argument(path, 0)) : null;
  }

  /** The type of what an expression stands for: a signal's value, or else its own. */
  public TypeMirror valueType(TreePath path) {
    TypeMirror value = typeArgument(type(path), READ_SIGNAL);
    return value == null ? type(path) : value;
  }

  public boolean isSignal(TreePath path) {
    return is(type(path), READ_SIGNAL);
  }

  /** Whether {@code type} is the class or interface of that name, or a subtype of it. */
  public boolean is(TypeMirror type, String name) {
    TypeElement wanted = program.elements().getTypeElement(name);
    return wanted != null
        && (type.getKind() == TypeKind.DECLARED
            || type.getKind() == TypeKind.TYPEVAR
            || type.getKind() == TypeKind.INTERSECTION)
        && program.types().isSubtype(type, program.types().erasure(wanted.asType()));
  }

  /**
   * The upper bound of the first type argument that {@code type} gives the generic type of that
   * name.
   */
  public @Nullable TypeMirror typeArgument(TypeMirror type, String name) {
    if (!is(type, name)) {
      return null;
    }
    if (type instanceof TypeVariable variable) {
      return typeArgument(variable.getUpperBound(), name);
    }
    if (type.getKind() == TypeKind.DECLARED && name(type).equals(name)) {
      List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
      TypeMirror argument = arguments.isEmpty() ? null : arguments.get(0);
      argument = argument instanceof WildcardType wildcard ? wildcard.getExtendsBound() : argument;
      return argument == null
          ? program.elements().getTypeElement("java.lang.Object").asType()
          : argument;
    }
    return program.types().directSupertypes(type).stream()
        .map(supertype -> typeArgument(supertype, name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The qualified name of a type's erasure. */
  public String name(TypeMirror type) {
    return !type.getKind().isPrimitive()
            && program.types().asElement(program.types().erasure(type)) instanceof TypeElement named
        ? named.getQualifiedName().toString()
        : type.toString();
  }

  public boolean isBoolean(TypeMirror type) {
    return type.getKind() == TypeKind.BOOLEAN || is(type, "java.lang.Boolean");
  }

  /** Whether a value of this type is an iterable or an array of Html. */
  public boolean isMarkupList(TypeMirror type) {
    TypeMirror item =
        type.getKind() == TypeKind.ARRAY
            ? ((ArrayType) type).getComponentType()
            : typeArgument(type, "java.lang.Iterable");
    return item != null && (is(item, HTML) || isMarkupList(item));
  }

  /** Whether a value of this type is inserted as markup. */
  public boolean isMarkup(TypeMirror type) {
    return is(type, HTML) || isMarkupList(type);
  }

  /** Whether only run time can rule out that a value of this type is markup. */
  public boolean mayBeMarkup(TypeMirror type) {
    return isMarkup(type) || name(type).equals("java.lang.Object");
  }

  /** The name of the method that {@code path} calls, if {@code owner} declares it. */
  public @Nullable String callee(TreePath path, String owner) {
    Element method = path.getLeaf() instanceof MethodInvocationTree ? element(path) : null;
    return method != null
            && method.getEnclosingElement() instanceof TypeElement type
            && type.getQualifiedName().contentEquals(owner)
        ? method.getSimpleName().toString()
        : null;
  }

  /** The id of the template that {@code path} stands for, or -1. */
  public int templateId(TreePath path) {
    return "template".equals(callee(path, ProbeWriter.PROBE)) ? markerId(path) : -1;
  }

  static int markerId(TreePath call) {
    return (Integer) ((LiteralTree) argument(call, 0).getLeaf()).getValue();
  }

  /** A call's argument, without its parentheses. */
  public static TreePath argument(TreePath call, int index) {
    return child(call, ((MethodInvocationTree) call.getLeaf()).getArguments().get(index));
  }

  public static int argumentCount(TreePath call) {
    return ((MethodInvocationTree) call.getLeaf()).getArguments().size();
  }

  /** The path of a subtree, without its parentheses. */
  public static TreePath child(TreePath parent, Tree tree) {
    TreePath path = new TreePath(parent, tree);
    return tree instanceof ParenthesizedTree inner ? child(path, inner.getExpression()) : path;
  }

  /** The value of a string literal or constant; null for anything else. */
  public @Nullable String literal(TreePath path) {
    Object value = path.getLeaf() instanceof LiteralTree literal ? literal.getValue() : null;
    if (element(path) instanceof VariableElement variable) {
      value = variable.getConstantValue();
    }
    return value instanceof String text ? text : null;
  }
}
