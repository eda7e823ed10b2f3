package dev.bose.compiler.internal.emit;

import dev.bose.compiler.internal.analyze.Field;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Chooses the JavaScript that converts between a field's text and its value's Java type. */
record Converters(Browser browser, Field field) {
  private static final Map<String, String> SCALARS =
      Map.ofEntries(
          Map.entry("java.lang.String", "textField"),
          Map.entry("java.lang.Integer", "intField"),
          Map.entry("java.lang.Long", "longField"),
          Map.entry("java.lang.Short", "shortField"),
          Map.entry("java.lang.Byte", "byteField"),
          Map.entry("java.lang.Double", "doubleField"),
          Map.entry("java.lang.Float", "floatField"),
          Map.entry("java.math.BigDecimal", "decimalField"),
          Map.entry("java.math.BigInteger", "bigIntegerField"),
          Map.entry("java.lang.Boolean", "booleanField"),
          Map.entry("java.util.UUID", "uuidField"),
          Map.entry("java.time.LocalDate", "dateField"),
          Map.entry("java.time.LocalTime", "timeField"),
          Map.entry("java.time.LocalDateTime", "dateTimeField"),
          Map.entry("java.time.YearMonth", "monthField"));

  /** By the declared type, the reviver that makes a collection of the chosen items. */
  private static final Map<String, String> COLLECTIONS =
      Map.of(
          "java.util.Collection", "arrayListFromState",
          "java.util.List", "arrayListFromState",
          "java.util.ArrayList", "arrayListFromState",
          "java.util.Set", "linkedHashSetFromState",
          "java.util.LinkedHashSet", "linkedHashSetFromState",
          "java.util.HashSet", "hashSetFromState",
          "java.util.EnumSet", "enumSetFromState",
          "java.util.TreeSet", "treeSetFromState");

  /** The converter; {@code signal} is the JavaScript of the field's signal. */
  String of(String signal) {
    Typed typed = typed();
    TypeMirror type = typed.valueType(typed.path(field.value()));
    List<String> possible = candidates(type);
    if (possible.size() == 1) {
      return possible.get(0);
    }
    if (!possible.isEmpty()) {
      return "genericField(" + signal + ",[" + String.join(",", possible) + "])";
    }
    // A generic component that nothing calls yet, an id that nothing declares, or text to show.
    if (type instanceof TypeVariable
        || !field.writes()
        || (field.value().signalId() != null && typed.name(type).equals("java.lang.Object"))) {
      return "textField";
    }
    throw refusal(type);
  }

  private List<String> candidates(TypeMirror type) {
    if (!(type instanceof TypeVariable variable)) {
      return Stream.ofNullable(exact(type)).toList();
    }
    List<String> converters = new ArrayList<>();
    for (TypeMirror argument : browser.entries().translator().appTypes().argumentsOf(variable)) {
      String converter = exact(argument);
      if (converter == null && field.writes()) {
        throw refusal(argument);
      }
      converters.add(Objects.requireNonNullElse(converter, "textField"));
    }
    return converters.stream().distinct().sorted().toList();
  }

  private @Nullable String exact(TypeMirror type) {
    Types types = browser.analysis().program().types();
    String name =
        typed()
            .name(
                type.getKind().isPrimitive()
                    ? types.boxedClass((PrimitiveType) type).asType()
                    : type);
    if (types.asElement(type) instanceof TypeElement named && named.getKind() == ElementKind.ENUM) {
      return "enumField(" + browser.entries().translator().className(named) + ".values())";
    }
    boolean chooses = field.shape() == Field.Shape.TICKED || field.shape() == Field.Shape.SELECT;
    if (chooses && COLLECTIONS.containsKey(name)) {
      List<String> items =
          candidates(Objects.requireNonNull(typed().typeArgument(type, "java.lang.Iterable")));
      return items.size() == 1
          ? "collectionField(" + items.get(0) + "," + COLLECTIONS.get(name) + ")"
          : null;
    }
    return SCALARS.get(name);
  }

  private Problem refusal(TypeMirror type) {
    return new Problem(
        ErrorCode.WRONG_TYPE,
        field.value().span(),
        "bose:bind on this field",
        "a signal of a string, a number, a boolean, an enum, a UUID, a local date or time or a"
            + " YearMonth (or, for checkboxes and selects, a List or Set of one of those)",
        type);
  }

  private Typed typed() {
    return browser.analysis().typed();
  }
}
