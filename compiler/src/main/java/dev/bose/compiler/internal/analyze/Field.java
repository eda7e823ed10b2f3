package dev.bose.compiler.internal.analyze;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.parse.Attribute;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * An input, textarea or select that is bound to a signal.
 *
 * @param writes whether what the visitor enters goes back to the signal
 */
public record Field(Shape shape, Expr signal, boolean writes) {
  private static final Map<String, String> CONVERTERS =
      Map.of(
          "java.lang.String", "textField",
          "java.lang.Integer", "intField",
          "java.lang.Long", "longField",
          "java.lang.Double", "doubleField",
          "java.math.BigDecimal", "decimalField",
          "java.lang.Boolean", "booleanField",
          "java.time.LocalDate", "dateField",
          "java.time.LocalTime", "timeField",
          "java.time.LocalDateTime", "dateTimeField");

  /** Where the markup shows the value. */
  public enum Shape {
    TEXT,
    TEXTAREA,
    TICKED,
    SELECT
  }

  /** The field that {@code bose:bind} makes of an element; null if it is an ordinary binding. */
  static @Nullable Field of(Analysis analysis, Node.Element element, Expr bound) {
    Typed typed = analysis.typed();
    TreePath path = typed.path(bound);
    boolean writes = typed.is(typed.type(path), Typed.SIGNAL);
    if (element.is("select")) {
      if (!typed.isSignal(path)) {
        throw new Problem(
            ErrorCode.WRONG_TYPE,
            bound.span(),
            "bose:bind on a <select>",
            "a signal",
            typed.type(path));
      }
      return new Field(Shape.SELECT, bound, writes);
    }
    if (writes && element.is("input")) {
      return new Field(isTicked(element) ? Shape.TICKED : Shape.TEXT, bound, true);
    }
    return writes && element.is("textarea") ? new Field(Shape.TEXTAREA, bound, true) : null;
  }

  static boolean isTicked(Node.Element input) {
    Attribute type = input.attribute("type");
    return type != null
        && String.valueOf(type.constant()).toLowerCase(Locale.ROOT).matches("checkbox|radio");
  }

  /**
   * The JavaScript that converts between the field and the signal's type, given that for an enum's
   * constants.
   */
  public String converter(Analysis analysis, Function<TypeElement, String> constants) {
    return converter(
        analysis, analysis.typed().valueType(analysis.typed().path(signal)), constants);
  }

  private String converter(
      Analysis analysis, TypeMirror type, Function<TypeElement, String> constants) {
    Typed typed = analysis.typed();
    String name = typed.name(type);
    String known =
        CONVERTERS.get(
            signal.signalId() != null && name.equals("java.lang.Object")
                ? "java.lang.String"
                : name);
    if (known != null) {
      return known;
    }
    if (analysis.program().types().asElement(type) instanceof TypeElement named
        && named.getKind() == ElementKind.ENUM) {
      return "enumField(" + constants.apply(named) + ")";
    }
    boolean list = name.equals("java.util.List") || name.equals("java.util.ArrayList");
    if ((list || name.equals("java.util.Set"))
        && (shape == Shape.TICKED || shape == Shape.SELECT)) {
      TypeMirror item = Objects.requireNonNull(typed.typeArgument(type, "java.lang.Iterable"));
      return (list ? "listField(" : "setField(") + converter(analysis, item, constants) + ")";
    }
    throw new Problem(
        ErrorCode.WRONG_TYPE,
        signal.span(),
        "bose:bind on this field",
        "a signal of String, Integer, Long, Double, BigDecimal, Boolean, an enum, LocalDate, LocalTime or"
            + " LocalDateTime (or, for checkboxes and selects, a List or Set of those)",
        type);
  }
}
