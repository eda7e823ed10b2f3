package dev.bose.compiler.internal.emit;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.analyze.Value;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.translate.JsScope;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * The JavaScript of a template's expressions and values, at one place in the browser's code.
 *
 * @param frozen the parameter that stands for each part that the server has already evaluated
 */
record Browser(Analysis analysis, Entries entries, JsScope scope, Map<Value.Leaf, String> frozen) {
  /** The class of the primitive's box, where a box is not the number itself. */
  static @Nullable String box(TypeKind primitive) {
    return switch (primitive) {
      case DOUBLE -> "JDouble";
      case FLOAT -> "JFloat";
      case SHORT -> "JShort";
      case BYTE -> "JByte";
      case CHAR -> "JCharacter";
      default -> null;
    };
  }

  /** A parameter that gives the variable its value boxed, as the state and a loop do. */
  String declareBoxed(VariableElement variable) {
    if (box(variable.asType().getKind()) == null) {
      return scope.declare(variable);
    }
    String name = scope.fresh();
    scope.alias(variable, name + ".v");
    return name;
  }

  /** A parameter that is the signal of a live loop's variable. */
  String declareRow(VariableElement variable) {
    String name = scope.fresh();
    scope.alias(
        variable,
        "readSignal(" + name + ")" + (box(variable.asType().getKind()) == null ? "" : ".v"));
    return name;
  }

  String getter(Supplier<String> body) {
    return scope.getter(body);
  }

  /** An expression's boxed value; a signal stands for its own. */
  String value(Expr expr) {
    return read(expr, scope::boxed);
  }

  /** As {@link #value}, for one that becomes text, so that its {@code toString} is shipped. */
  String shown(Expr expr) {
    return read(expr, scope::shown);
  }

  /** As {@link #value}, for a key, so that its {@code equals} is shipped. */
  String compared(Expr expr) {
    return read(expr, scope::compared);
  }

  private String read(Expr expr, Function<TreePath, String> translate) {
    TreePath path = analysis.typed().path(expr);
    String given = entries.given(path);
    String js = given != null ? given : translate.apply(path);
    return analysis.typed().isSignal(path) ? "readSignal(" + js + ")" : js;
  }

  /** A lambda or a method reference whose body may wait for the server, as a function. */
  String function(TreePath path) {
    if (!(path.getLeaf() instanceof LambdaExpressionTree lambda)) {
      return scope.expression(path);
    }
    List<VariableElement> parameters =
        lambda.getParameters().stream()
            .map(p -> analysis.typed().variable(new TreePath(path, p)))
            .toList();
    TreePath body = Typed.child(path, lambda.getBody());
    return body.getLeaf() instanceof BlockTree
        ? scope.function(parameters, body)
        : scope.arrow(
            parameters.stream().map(scope::declare).collect(Collectors.joining(",")),
            () -> scope.expression(body));
  }

  /** A string, or null if the value {@linkplain Value#isOptional is optional}. */
  String text(Value value) {
    if (value instanceof Value.Constant constant) {
      return JavaText.quote(constant.text());
    }
    if (value instanceof Value.Leaf leaf) {
      String sent = frozen.get(leaf);
      return sent == null ? leaf(leaf) : sent;
    }
    if (value instanceof Value.Escaped escaped) {
      return escaped.place().js() + "(" + text(escaped.inner()) + ")";
    }
    if (value instanceof Value.Join join) {
      return "joinPieces("
          + JavaText.quote(join.separator())
          + ",["
          + each(join.parts(), ",")
          + "])";
    }
    return "(" + each(((Value.Sum) value).parts(), "+") + ")";
  }

  private String each(List<Value> parts, String separator) {
    return parts.stream().map(this::text).collect(Collectors.joining(separator));
  }

  private String leaf(Value.Leaf leaf) {
    String value = shown(leaf.expr());
    String argument = JavaText.quote(leaf.argument());
    return switch (leaf.kind()) {
      case TEXT -> "textOf(" + value + ")";
      case OPTIONAL -> "optionalText(" + value + ")";
      case FLAG -> "attributeOf(\"\"," + value + ")";
      case WHEN -> "((" + value + ")?" + argument + ":null)";
      case UNLESS -> "((" + value + ")?null:" + argument + ")";
      case DECLARATION -> "declarationOf(" + argument + "," + value + ")";
    };
  }
}
