package dev.bose.compiler.internal.route;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Program;
import dev.bose.compiler.internal.source.Span;
import dev.bose.internal.route.RouteFile.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Decides where each argument of a route file's method comes from, and writes the call. */
final class MethodCall {
  private static final String HTML = "dev.bose.Html";
  private static final Set<String> SEGMENT_TYPES =
      Set.of(
          "java.lang.String",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Short",
          "java.lang.Double",
          "java.lang.Boolean",
          "java.math.BigDecimal",
          "java.math.BigInteger",
          "java.time.LocalDate",
          "java.time.Year",
          "java.time.YearMonth",
          "java.util.UUID");

  private final Program program;
  private final Place place;
  private final ExecutableElement method;
  private final boolean listsPaths;
  private final List<String> parameters = new ArrayList<>();
  private final List<String> services = new ArrayList<>();
  private boolean takesContent;

  private MethodCall(Program program, Place place, ExecutableElement method) {
    this.program = program;
    this.place = place;
    this.method = method;
    this.listsPaths = method.getSimpleName().contentEquals("paths");
  }

  /** A Java expression for the {@code RouteFile.Method} that calls {@code method}. */
  static String write(Program program, Place place, ExecutableElement method) {
    return new MethodCall(program, place, method).write();
  }

  private String write() {
    Set<Modifier> modifiers = method.getModifiers();
    if (!modifiers.contains(Modifier.STATIC) || modifiers.contains(Modifier.PRIVATE)) {
      throw signature("must be static, and not private");
    }
    checkResult();
    String call =
        method.getParameters().stream()
            .map(this::argument)
            .collect(
                Collectors.joining(
                    ", ",
                    Objects.requireNonNull(method.getEnclosingElement()).getSimpleName()
                        + "."
                        + method.getSimpleName()
                        + "(",
                    ")"));
    if (place.kind() == Kind.LAYOUT && !takesContent) {
      throw signature("must take the page that it wraps, as an `Html` parameter");
    }
    return "new dev.bose.internal.route.RouteFile.Method(java.util.List.of(%s), java.util.List.of(%s), a$ -> %s)"
        .formatted(
            String.join(", ", parameters),
            String.join(", ", services),
            method.getReturnType().getKind() == TypeKind.VOID
                ? "{ " + call + "; return null; }"
                : call);
  }

  private void checkResult() {
    TypeMirror result = method.getReturnType();
    if (listsPaths) {
      if (!is(result, "java.lang.Iterable") && !is(result, "java.util.stream.Stream")) {
        throw signature("must return a list or a stream of the route's parameter values");
      }
    } else if (place.kind() == Kind.GUARD) {
      if (result.getKind() != TypeKind.VOID && result.getKind() != TypeKind.BOOLEAN) {
        throw signature("must return `void` or `boolean`");
      }
    } else if (!is(result, HTML)) {
      throw signature("must return `Html`");
    }
  }

  private String argument(VariableElement variable) {
    String name = variable.getSimpleName().toString();
    String type = className(variable.asType());
    if (place.kind() == Kind.LAYOUT && type.equals(HTML) && !takesContent) {
      takesContent = true;
      return "a$.content()";
    }
    for (Segment segment : place.segments()) {
      if (!listsPaths && segment.feeds(name)) {
        checkType(segment, variable, type);
        String declared = JavaText.string(segment.name()) + ", " + type + ".class";
        parameters.add("new dev.bose.internal.route.RouteFile.Parameter(" + declared + ")");
        return "a$.parameter(" + declared + ")";
      }
    }
    if (place.kind() == Kind.SERVER_ERROR) {
      if (type.equals("java.lang.Throwable") || type.equals("java.lang.Exception")) {
        return "a$.failure()";
      } else if (type.equals("java.lang.String")) {
        return "a$.errorId()";
      }
    }
    if (fitsSegment(variable, type)
        || type.equals(HTML)
        || variable.asType().getKind() != TypeKind.DECLARED) {
      throw new Problem(ErrorCode.ROUTE_ARGUMENT, span(variable), name, place.pattern());
    }
    if (program.types().asElement(variable.asType()).getModifiers().contains(Modifier.PRIVATE)) {
      throw signature("cannot take the private type `" + type + "`");
    }
    services.add(type + ".class");
    return "a$.service(" + type + ".class)";
  }

  private void checkType(Segment segment, VariableElement variable, String type) {
    boolean rest = segment.type() == Segment.Type.REST;
    if (rest ? !fitsRest(variable, type) : !fitsSegment(variable, type)) {
      throw new Problem(
          ErrorCode.ROUTE_PARAMETER_TYPE,
          span(variable),
          segment,
          variable.asType(),
          rest
              ? "String, String[] or List<String>"
              : "String, int, long, short, double, boolean, BigDecimal, BigInteger, UUID,"
                  + " LocalDate, YearMonth, Year or an enum");
    }
  }

  private static boolean fitsSegment(VariableElement variable, String type) {
    return SEGMENT_TYPES.contains(type)
        || (variable.asType() instanceof DeclaredType declared
            && declared.asElement().getKind() == ElementKind.ENUM
            && !declared.asElement().getModifiers().contains(Modifier.PRIVATE));
  }

  private boolean fitsRest(VariableElement variable, String type) {
    return type.equals("java.lang.String")
        || type.equals("java.lang.String[]")
        || (type.equals("java.util.List")
            && ((DeclaredType) variable.asType())
                .getTypeArguments().stream().allMatch(item -> is(item, "java.lang.String")));
  }

  /** The erased, boxed name, without the type annotations that {@code toString} would print. */
  private String className(TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return program.types().boxedClass((PrimitiveType) type).getQualifiedName().toString();
    }
    if (type.getKind() == TypeKind.ARRAY) {
      return className(((ArrayType) type).getComponentType()) + "[]";
    }
    Element element = program.types().asElement(program.types().erasure(type));
    return ((TypeElement) element).getQualifiedName().toString();
  }

  private boolean is(TypeMirror type, String name) {
    TypeMirror wanted = program.types().erasure(program.elements().getTypeElement(name).asType());
    return type.getKind() == TypeKind.DECLARED
        && program.types().isSubtype(program.types().erasure(type), wanted);
  }

  private Problem signature(String rule) {
    return new Problem(ErrorCode.ROUTE_METHOD, span(method), method.getSimpleName(), rule);
  }

  private Span span(Element element) {
    TreePath path = program.trees().getPath(element);
    return program.span(path);
  }
}
