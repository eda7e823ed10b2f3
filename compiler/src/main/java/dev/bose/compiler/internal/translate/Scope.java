package dev.bose.compiler.internal.translate;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.LineMarks;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The state of translating one entry, method or initialiser: its names, facts and functions. */
final class Scope implements JsScope {
  /** The body of a JavaScript function, in braces. */
  record Body(String code, boolean async) {
    String prefix() {
      return async ? "async " : "";
    }

    String arrow(String parameters) {
      return prefix() + "(" + parameters + ")=>" + code;
    }
  }

  /** The JavaScript function being written. */
  private static final class Frame {
    final TypeMirror result;
    final @Nullable String cannotWait;
    boolean waits;

    Frame(TypeMirror result, @Nullable String cannotWait) {
      this.result = result;
      this.cannotWait = cannotWait;
    }
  }

  final Context context;
  final JavaModel java;
  final Names names;
  final Reach reach;
  final Set<String> facts = new TreeSet<>();

  private final Map<Element, String> variables = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private List<String> hoisted = new ArrayList<>();
  private Frame frame;
  private @Nullable TypeElement owner;
  private @Nullable Tree lifted;

  Scope(Context context, Reach reach) {
    this.context = context;
    this.java = context.java;
    this.names = context.names;
    this.reach = reach;
    this.frame = new Frame(java.object.asType(), "an initialiser");
  }

  @Override
  public String expression(TreePath expression) {
    lifted = JavaModel.unwrap(expression).getLeaf();
    return mark(expression) + value(expression).js();
  }

  @Override
  public String sent(TreePath function) {
    lifted = null;
    return mark(function) + value(function).js();
  }

  @Override
  public String boxed(TreePath expression) {
    lifted = JavaModel.unwrap(expression).getLeaf();
    return mark(expression) + as(expression, java.object.asType());
  }

  @Override
  public String shown(TreePath expression) {
    ObjectMethods.show(this, java.type(expression), expression);
    return boxed(expression);
  }

  @Override
  public String compared(TreePath expression) {
    ObjectMethods.compare(this, java.type(expression), expression);
    return boxed(expression);
  }

  @Override
  public String condition(TreePath expression) {
    return as(expression, java.primitive(TypeKind.BOOLEAN));
  }

  @Override
  public String function(List<? extends VariableElement> parameters, TreePath block) {
    TreePath parent = block.getParentPath();
    TypeMirror result =
        parent.getLeaf() instanceof LambdaExpressionTree
            ? Lambdas.descriptor(this, parent).getReturnType()
            : java.object.asType();
    String declared = declareAll(parameters);
    return body(result, null, () -> Lambdas.body(this, block)).arrow(declared);
  }

  @Override
  public String arrow(String parameters, Supplier<String> body) {
    return body(java.object.asType(), null, () -> "return " + body.get() + ";").arrow(parameters);
  }

  @Override
  public String getter(Supplier<String> body) {
    String place = "a live expression, though resource$ can";
    return body(java.object.asType(), place, () -> "return " + body.get() + ";").arrow("");
  }

  @Override
  public String declare(VariableElement variable) {
    String name = unique(Names.word(variable));
    variables.put(variable, name);
    return name;
  }

  @Override
  public String declareThis(TypeElement type) {
    String name = unique("self");
    variables.put(type, name);
    return name;
  }

  @Override
  public void alias(VariableElement variable, String js) {
    variables.put(variable, "(" + js + ")");
  }

  @Override
  public String fresh() {
    return unique("t");
  }

  @Override
  public void fact(String fact) {
    facts.add(fact);
  }

  private String unique(String word) {
    String name = word + "$";
    for (int i = 2; !taken.add(name); i++) {
      name = word + "$" + i;
    }
    return name;
  }

  String declareAll(List<? extends VariableElement> parameters) {
    return parameters.stream().map(this::declare).collect(Collectors.joining(","));
  }

  /** Says that this is an instance member of {@code type}, whose instance is {@code self}. */
  void enter(TypeElement type, String self) {
    owner = type;
    variables.put(type, self);
  }

  Value value(TreePath expression) {
    return new Value(Expressions.translate(this, expression), java.type(expression), expression);
  }

  /** An expression, converted as by an assignment to {@code type}. */
  String as(TreePath expression, TypeMirror type) {
    return Conversions.convert(java, value(expression), type);
  }

  /** A local variable, or the {@code this} of a class. */
  String read(Element element, TreePath use) {
    String js = variables.get(element);
    TypeElement at = owner;
    String self = variables.get(at);
    while (js == null && at != null && self != null) {
      if (context.environments.of(at).contains(element)) {
        return self + "." + names.captured(element, at);
      }
      if (!Environments.isInnerMember(at)) {
        break;
      }
      self += "." + names.captured(JavaModel.owner(at), at);
      at = JavaModel.owner(at);
    }
    if (js == null) {
      String name = element.getSimpleName() + (element instanceof TypeElement ? ".this" : "");
      throw refuse(ErrorCode.NOT_IN_BROWSER, use, name);
    }
    return js;
  }

  /** Declares {@code name} just before the statement being translated. */
  String hoist(String name) {
    hoisted.add(name);
    return name;
  }

  String temporary() {
    return hoist(fresh());
  }

  /** Translates {@code code}, adding what it hoists to {@code declarations}. */
  String hoistingInto(List<String> declarations, Supplier<String> code) {
    List<String> outer = hoisted;
    hoisted = declarations;
    try {
      return code.get();
    } finally {
      hoisted = outer;
    }
  }

  /** Statements, preceded by the declarations that they hoist. */
  String withHoisted(Supplier<String> statements) {
    List<String> declarations = new ArrayList<>();
    String code = hoistingInto(declarations, statements);
    return Js.let(declarations) + code;
  }

  /**
   * Translates a function's statements.
   *
   * @param cannotWait what the function is, if its callers would not await it
   */
  Body body(TypeMirror result, @Nullable String cannotWait, Supplier<String> statements) {
    Frame outer = frame;
    frame = new Frame(result, cannotWait);
    try {
      String code = withHoisted(statements);
      return new Body("{" + code + "}", frame.waits);
    } finally {
      frame = outer;
    }
  }

  /** Statements that give a value by {@code return}, as an expression. */
  String inline(TypeMirror result, TreePath use, Supplier<String> statements) {
    Body body = body(result, frame.cannotWait, statements);
    String call = "(" + body.arrow("") + ")()";
    return body.async() ? await(call, use) : call;
  }

  /** The type that {@code return} and {@code yield} convert to here. */
  TypeMirror result() {
    return frame.result;
  }

  /** What the function being written is, if it cannot wait. */
  @Nullable String cannotWait() {
    return frame.cannotWait;
  }

  String await(String promise, TreePath use) {
    if (frame.cannotWait != null) {
      throw refuse(ErrorCode.CANNOT_WAIT, use, frame.cannotWait);
    }
    frame.waits = true;
    return "(await " + promise + ")";
  }

  /** Whether the framework asked for this very tree, and so will await it if it is a function. */
  boolean isLifted(Tree tree) {
    return tree.equals(lifted);
  }

  /** The way here, continued to {@code target}. */
  Reach reach(Element target, TreePath use) {
    context.erasure.noteUse(use, target);
    return new Reach(reach, java.describe(target), span(use));
  }

  /** The author's text for a tree, or for the nearest one around it that javac did not make up. */
  Span span(TreePath path) {
    TreePath at = path;
    while (at.getParentPath() != null
        && context.program.end(at.getCompilationUnit(), at.getLeaf()) < 0) {
      at = at.getParentPath();
    }
    return context.program.span(at);
  }

  /** A comment for the source maps, to put before the translation of {@code path}. */
  String mark(TreePath path) {
    return LineMarks.of(span(path));
  }

  Problem refuse(ErrorCode code, TreePath use, String subject) {
    return new Problem(code, span(use), subject, reach.chain());
  }

  /** Refuses an element that is marked {@code @ServerOnly}, or lies in a class that is. */
  void checkAllowed(Element element, TreePath use) {
    Element marked = java.serverOnlyPart(element);
    if (marked != null) {
      throw refuse(ErrorCode.SERVER_ONLY_CODE, use, java.describe(marked));
    }
  }
}
