package dev.bose.compiler.internal.emit;

import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.parse.Expr;
import java.util.Set;
import javax.lang.model.type.TypeMirror;

/** What the type of a {@code bose:key} says about how to tell rows apart. */
final class Keys {
  private static final Set<String> PLAIN =
      Set.of("int", "long", "java.lang.Integer", "java.lang.Long", "java.lang.String");
  private static final Set<String> PRINTED =
      Set.of(
          "java.lang.Boolean",
          "java.lang.Character",
          "java.lang.Enum",
          "java.lang.Number",
          "java.time.temporal.TemporalAccessor",
          "java.util.UUID");

  private Keys() {}

  /** Whether JavaScript compares such keys as Java does. */
  static boolean isPlain(Typed typed, Expr key) {
    return PLAIN.contains(typed.name(typed.valueType(typed.path(key))));
  }

  /** Whether a key that is not plain has a text that stands for it, on both sides. */
  static boolean isPrinted(Typed typed, Expr key) {
    TypeMirror type = typed.valueType(typed.path(key));
    return !isPlain(typed, key)
        && (type.getKind().isPrimitive()
            || PRINTED.stream().anyMatch(name -> typed.is(type, name)));
  }
}
