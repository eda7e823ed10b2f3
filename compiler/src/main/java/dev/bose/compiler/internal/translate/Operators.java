package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.ErrorCode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Unary and binary operators, with Java's promotions, overflow and rounding. */
final class Operators {
  private static final Set<TypeKind> WITHOUT_IDENTITY =
      Set.of(TypeKind.INT, TypeKind.LONG, TypeKind.FLOAT, TypeKind.DOUBLE);

  private static final Pattern SHARED_VALUES =
      Pattern.compile("java\\.math\\.Big\\w+|java\\.time\\.(?!Clock|\\w+Exception)\\w+");

  private Operators() {}

  static boolean isOperator(Tree tree) {
    return tree instanceof BinaryTree || tree instanceof UnaryTree;
  }

  static String translate(Scope scope, TreePath path) {
    if (path.getLeaf() instanceof UnaryTree unary) {
      return unary(scope, path, unary);
    }
    if (scope.java.isString(scope.java.type(path))) {
      return concatenation(scope, path);
    }
    BinaryTree tree = (BinaryTree) path.getLeaf();
    Value left = scope.value(child(path, tree.getLeftOperand()));
    Value right = scope.value(child(path, tree.getRightOperand()));
    return binary(scope, tree.getKind(), left, right, path).js();
  }

  private static String unary(Scope scope, TreePath path, UnaryTree tree) {
    TypeKind kind = scope.java.unboxed(scope.java.type(path));
    String operand = scope.as(child(path, tree.getExpression()), scope.java.primitive(kind));
    return switch (tree.getKind()) {
      case LOGICAL_COMPLEMENT -> "(!" + operand + ")";
      case BITWISE_COMPLEMENT -> "(~" + operand + ")";
      case UNARY_MINUS -> fit("-" + operand, kind);
      default -> operand;
    };
  }

  private static String concatenation(Scope scope, TreePath path) {
    Deque<TreePath> operands = new ArrayDeque<>();
    TreePath at = path;
    while (at.getLeaf() instanceof BinaryTree tree && scope.java.isString(scope.java.type(at))) {
      operands.push(child(at, tree.getRightOperand()));
      at = child(at, tree.getLeftOperand());
    }
    operands.push(at);
    return join(scope, operands.stream().map(scope::value).toList(), path);
  }

  static String join(Scope scope, List<Value> operands, TreePath use) {
    operands.forEach(operand -> ObjectMethods.show(scope, operand.type(), use));
    String joined =
        operands.stream()
            .map(operand -> Conversions.text(scope.java, operand))
            .collect(Collectors.joining("+"));
    // A String variable may hold null, which JavaScript would add as a number.
    boolean literal = Constants.of(scope.java, operands.get(0).source()) instanceof String;
    return "(" + (literal ? "" : "\"\"+") + joined + ")";
  }

  static Value binary(Scope scope, Tree.Kind operator, Value left, Value right, TreePath use) {
    JavaModel java = scope.java;
    TypeMirror bool = java.primitive(TypeKind.BOOLEAN);
    String sign = sign(operator);
    boolean equality = operator == Tree.Kind.EQUAL_TO || operator == Tree.Kind.NOT_EQUAL_TO;
    if (equality && !left.type().getKind().isPrimitive() && !right.type().getKind().isPrimitive()) {
      return new Value(identity(scope, sign, left, right, use), bool);
    }
    TypeKind first = java.unboxed(left.type());
    if (sign.startsWith("<<") || sign.startsWith(">>")) {
      TypeKind kind = promote(first, TypeKind.INT);
      String bits = Conversions.convert(java, left, java.primitive(kind));
      String count = Conversions.convert(java, right, java.primitive(TypeKind.INT));
      return new Value(shift(sign, bits, count, kind), java.primitive(kind));
    }
    TypeKind kind = promote(first, java.unboxed(right.type()));
    String a = Conversions.convert(java, left, java.primitive(kind));
    String b = Conversions.convert(java, right, java.primitive(kind));
    String plain = a + sign + b;
    return switch (operator) {
      case PLUS, MINUS -> new Value(fit(plain, kind), java.primitive(kind));
      case MULTIPLY ->
          new Value(
              kind == TypeKind.INT ? Js.call("Math.imul", a, b) : fit(plain, kind),
              java.primitive(kind));
      case DIVIDE, REMAINDER ->
          new Value(fit(a + sign + divisor(b, kind), kind), java.primitive(kind));
      case AND, OR, XOR ->
          new Value(
              kind == TypeKind.BOOLEAN ? "(!!(" + plain + "))" : "(" + plain + ")",
              java.primitive(kind));
      default -> new Value("(" + plain + ")", bool);
    };
  }

  private static String divisor(String js, TypeKind kind) {
    boolean whole = kind == TypeKind.INT || kind == TypeKind.LONG;
    return whole && !js.matches("[1-9]\\d*n?") ? Js.call("checkDivisor", js) : js;
  }

  /** Brings the exact or double-precision result of an operation into the range of its type. */
  private static String fit(String js, TypeKind kind) {
    return switch (kind) {
      case INT -> "(" + js + "|0)";
      case LONG -> Js.call("wrapToLong", js);
      case FLOAT -> Js.call("Math.fround", js);
      default -> "(" + js + ")";
    };
  }

  private static String shift(String sign, String bits, String count, TypeKind kind) {
    if (kind == TypeKind.INT) {
      return "(" + bits + sign + count + (sign.equals(">>>") ? "|0)" : ")");
    }
    String distance =
        count.matches("\\d+") ? (Integer.parseInt(count) & 63) + "n" : "BigInt(" + count + "&63)";
    return sign.equals(">>>")
        ? fit("BigInt.asUintN(64," + bits + ")>>" + distance, kind)
        : fit(bits + sign + distance, kind);
  }

  private static TypeKind promote(TypeKind a, TypeKind b) {
    for (TypeKind kind :
        List.of(TypeKind.BOOLEAN, TypeKind.DOUBLE, TypeKind.FLOAT, TypeKind.LONG)) {
      if (a == kind || b == kind) {
        return kind;
      }
    }
    return TypeKind.INT;
  }

  private static String identity(Scope scope, String sign, Value left, Value right, TreePath use) {
    if (left.type().getKind() == TypeKind.NULL || right.type().getKind() == TypeKind.NULL) {
      return "(" + left.js() + sign.substring(0, 2) + right.js() + ")";
    }
    for (Value operand : List.of(left, right)) {
      if (scope.java.isString(operand.type())
          || WITHOUT_IDENTITY.contains(scope.java.unboxed(operand.type()))
          || isSharedValue(scope.java, operand.type())) {
        String name = scope.java.erasedName(operand.type(), false);
        throw scope.refuse(ErrorCode.IDENTITY_COMPARISON, use, name);
      }
    }
    if (mayBeCachedBox(scope.java, left.type()) && mayBeCachedBox(scope.java, right.type())) {
      return "("
          + (sign.startsWith("!") ? "!" : "")
          + Js.call("isSameObject", left.js(), right.js())
          + ")";
    }
    return "(" + left.js() + sign + right.js() + ")";
  }

  /**
   * The JDK reuses some of these, as {@code BigDecimal.valueOf(0)} does, and the browser others.
   */
  private static boolean isSharedValue(JavaModel java, TypeMirror type) {
    TypeElement named = java.classOf(type);
    return type.getKind() == TypeKind.DECLARED
        && named.getKind() == ElementKind.CLASS
        && SHARED_VALUES.matcher(java.describe(named)).matches();
  }

  /** The JVM has one box for each small char, byte and short, whereas the browser makes many. */
  private static boolean mayBeCachedBox(JavaModel java, TypeMirror type) {
    return java.component(type) == null
        && Stream.of(TypeKind.CHAR, TypeKind.BYTE, TypeKind.SHORT)
            .anyMatch(
                kind ->
                    java.isSubclass(
                        java.types.boxedClass(java.types.getPrimitiveType(kind)),
                        java.classOf(type)));
  }

  private static String sign(Tree.Kind operator) {
    return switch (operator) {
      case PLUS -> "+";
      case MINUS -> "-";
      case MULTIPLY -> "*";
      case DIVIDE -> "/";
      case REMAINDER -> "%";
      case LEFT_SHIFT -> "<<";
      case RIGHT_SHIFT -> ">>";
      case UNSIGNED_RIGHT_SHIFT -> ">>>";
      case LESS_THAN -> "<";
      case GREATER_THAN -> ">";
      case LESS_THAN_EQUAL -> "<=";
      case GREATER_THAN_EQUAL -> ">=";
      case EQUAL_TO -> "===";
      case NOT_EQUAL_TO -> "!==";
      case AND -> "&";
      case OR -> "|";
      case XOR -> "^";
      case CONDITIONAL_AND -> "&&";
      case CONDITIONAL_OR -> "||";
      default -> throw new IllegalArgumentException(operator.toString());
    };
  }
}
