package dev.bose.compiler.internal.analyze;

import dev.bose.compiler.internal.parse.Attribute;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.parse.Node;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An input, textarea or select that shows a value.
 *
 * @param writes whether the value is a signal, to which what the visitor enters goes back
 */
public record Field(Shape shape, Expr value, boolean writes) {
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
    if (!typed.is(typed.type(typed.path(bound)), Typed.SIGNAL)) {
      return showing(analysis, element, bound);
    }
    if (element.is("input")) {
      return new Field(isTicked(element) ? Shape.TICKED : Shape.TEXT, bound, true);
    }
    Shape shape = shapeOf(element);
    return shape == null ? null : new Field(shape, bound, true);
  }

  /** The one-way field of a select or a textarea; null if markup alone can show the value. */
  static @Nullable Field showing(Analysis analysis, Node.Element element, Expr shown) {
    Shape shape = shapeOf(element);
    return shape == null || (shape == Shape.TEXTAREA && !analysis.liveness().isLive(shown))
        ? null
        : new Field(shape, shown, false);
  }

  /** Null unless the element is one of the two fields whose value is no attribute. */
  static @Nullable Shape shapeOf(Node.Element element) {
    if (element.is("select")) {
      return Shape.SELECT;
    }
    return element.is("textarea") ? Shape.TEXTAREA : null;
  }

  static boolean isTicked(Node.Element input) {
    Attribute type = input.attribute("type");
    return type != null
        && String.valueOf(type.constant()).toLowerCase(Locale.ROOT).matches("checkbox|radio");
  }
}
