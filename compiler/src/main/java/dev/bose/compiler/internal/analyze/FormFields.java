package dev.bose.compiler.internal.analyze;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The field names that fill an action's record. The server's {@code FormBinder} reads the same. */
final class FormFields {
  private static final String FILE = "io.javalin.http.UploadedFile";
  private static final Set<String> COLLECTIONS =
      Set.of("java.util.List", "java.util.Set", "java.util.Collection");
  private static final Set<String> SCALARS =
      Set.of(
          "java.lang.String",
          "java.lang.Boolean",
          "java.lang.Character",
          "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double",
          "java.math.BigDecimal",
          "java.math.BigInteger",
          "java.net.URI",
          "java.time.Instant",
          "java.time.LocalDate",
          "java.time.LocalDateTime",
          "java.time.LocalTime",
          "java.time.OffsetDateTime",
          "java.time.Year",
          "java.time.YearMonth",
          "java.util.UUID");

  private final Analysis analysis;
  private final TypeMirror input;
  private final Span span;

  /** Whether each field is a file, by name; {@code []} stands for any index. */
  private final Map<String, Boolean> files = new LinkedHashMap<>();

  /** Prefixes under which a record holds itself, so that names go on without end. */
  private final List<String> endless = new ArrayList<>();

  private final List<Element> open = new ArrayList<>();

  FormFields(Analysis analysis, TypeMirror input, Span span) {
    this.analysis = analysis;
    this.input = input;
    this.span = span;
    if (kind(input) == ElementKind.RECORD) {
      record(input, "");
    } else if (input.getKind() == TypeKind.TYPEVAR || input.getKind() == TypeKind.WILDCARD) {
      // A component that is given any action cannot know its fields.
      endless.add("");
    } else if (!name(input).equals("java.lang.Void")) {
      throw new Problem(ErrorCode.FORM_TYPE, span, "the action's argument", input);
    }
  }

  boolean hasFiles() {
    return files.containsValue(true);
  }

  /** Refuses a name that fills nothing; {@code file} is null if the field's type is a hole. */
  void check(String name, @Nullable Boolean file, Span at) {
    Boolean expected = files.get(name);
    if (expected == null && endless.stream().noneMatch(name::startsWith)) {
      String known = files.isEmpty() ? "none" : String.join(", ", files.keySet());
      throw new Problem(ErrorCode.FORM_FIELD, at, input, name, known.replace("[]", "[0]"));
    }
    if (expected != null && file != null && !expected.equals(file)) {
      throw new Problem(ErrorCode.FORM_FILE, at, name);
    }
  }

  private void record(TypeMirror type, String prefix) {
    TypeElement record = (TypeElement) ((DeclaredType) type).asElement();
    if (open.contains(record)) {
      endless.add(prefix);
      return;
    }
    open.add(record);
    for (RecordComponentElement component : record.getRecordComponents()) {
      field(component.getAccessor().getReturnType(), prefix + component.getSimpleName());
    }
    open.remove(record);
  }

  private void field(TypeMirror type, String name) {
    TypeMirror single = name(type).equals("java.util.Optional") ? argument(type) : type;
    TypeMirror item = single;
    String prefix = name + ".";
    if (single.getKind() == TypeKind.ARRAY || COLLECTIONS.contains(name(single))) {
      item =
          single.getKind() == TypeKind.ARRAY
              ? ((ArrayType) single).getComponentType()
              : argument(single);
      prefix = name + "[].";
    }
    if (kind(item) == ElementKind.RECORD) {
      record(item, prefix);
    } else if (item.getKind().isPrimitive()
        || kind(item) == ElementKind.ENUM
        || SCALARS.contains(name(item))
        || name(item).equals(FILE)) {
      files.put(name, name(item).equals(FILE));
    } else {
      throw new Problem(ErrorCode.FORM_TYPE, span, "`" + name + "`", type);
    }
  }

  private static TypeMirror argument(TypeMirror type) {
    List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
    return arguments.isEmpty() ? type : arguments.get(0);
  }

  private static ElementKind kind(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? ((DeclaredType) type).asElement().getKind()
        : ElementKind.OTHER;
  }

  private String name(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED ? analysis.typed().name(type) : "";
  }
}
