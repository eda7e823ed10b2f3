package dev.bose.compiler.internal.capture;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.AppTypes;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.translate.JsScope;
import dev.bose.compiler.internal.translate.Translator;
import dev.bose.internal.action.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * Writes the JavaScript function that encodes an action's argument. It takes the types that the
 * server can decode without being told a class, and refuses the rest.
 */
final class ArgumentEncoder {
  private static final Set<String> TEXTS = Texts.typeNames();
  private static final List<String> COLLECTIONS =
      List.of(
          "ArrayList",
          "LinkedHashSet",
          "TreeSet",
          "LinkedList",
          "ArrayDeque",
          "PriorityQueue",
          "EnumSet",
          "Stack");
  private static final List<String> MAPS =
      List.of("LinkedHashMap", "TreeMap", "EnumMap", "concurrent.ConcurrentHashMap");
  private static final List<String> SORTED =
      List.of(
          "java.util.SortedSet",
          "java.util.SortedMap",
          "java.util.PriorityQueue",
          "java.util.AbstractQueue");

  /** A generic class can mention itself with ever longer arguments. */
  private static final int MAX_CLASSES = 500;

  private final AppTypes app;
  private final Types types;
  private final Translator translator;
  private final JsScope scope;
  private final TreePath use;

  /** By type, the name of its function: classes may refer to themselves. */
  private final Map<String, String> names = new LinkedHashMap<>();

  private final List<String> definitions = new ArrayList<>();
  private String input = "";

  ArgumentEncoder(AppTypes app, Translator translator, JsScope scope, TreePath use) {
    this.app = app;
    this.types = app.program.types();
    this.translator = translator;
    this.scope = scope;
    this.use = use;
  }

  /** An expression that gives the function. */
  String write(TypeMirror type) {
    input = types.erasure(type).toString();
    String encoder = encoder(type, "input");
    return definitions.isEmpty()
        ? encoder
        : "(()=>{let " + String.join(",", definitions) + ";return " + encoder + "})()";
  }

  private String encoder(TypeMirror type, String path) {
    if (type.getKind() == TypeKind.DOUBLE || type.getKind() == TypeKind.FLOAT) {
      return "encodeFraction";
    } else if (type.getKind().isPrimitive()) {
      return type.getKind() == TypeKind.CHAR ? "encodeChar" : "encodeText";
    } else if (type instanceof ArrayType array) {
      return "encodeEach(" + encoder(array.getComponentType(), path) + ")";
    } else if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      return encoder(wildcard.getExtendsBound(), path);
    } else if (type.getKind() != TypeKind.DECLARED) {
      throw refusal(type, path, "the server could not tell which class to make");
    }
    DeclaredType declared = (DeclaredType) type;
    TypeElement element = (TypeElement) declared.asElement();
    if (element.getKind() == ElementKind.ENUM) {
      return "encodeEnum";
    }
    return app.classes().contains(element) ? appType(declared, path) : library(declared, path);
  }

  private String library(DeclaredType type, String path) {
    String name = ((TypeElement) type.asElement()).getQualifiedName().toString();
    // Only a form can send a file, so in a call it is always null.
    boolean empty = name.equals("java.lang.Void") || name.equals("io.javalin.http.UploadedFile");
    if (name.matches("java.util.(Locale|Random|regex.Pattern)")) {
      return "encode" + type.asElement().getSimpleName();
    } else if (TEXTS.contains(name) || empty) {
      return "encodeText";
    }
    String combinator =
        switch (name) {
          case "java.util.Optional" -> "encodeOptional";
          case "java.util.Map.Entry" -> "encodeEntry";
          default ->
              canHold(type, COLLECTIONS) ? "encodeEach" : canHold(type, MAPS) ? "encodeMap" : "";
        };
    if (name.matches("java.util.Optional(Int|Long|Double)")) {
      return "encodeOptional(encodeFraction)";
    } else if (combinator.isEmpty() || type.getTypeArguments().isEmpty()) {
      throw refusal(type, path, "the server could not tell which class to make");
    }
    String encoder =
        type.getTypeArguments().stream()
            .map(argument -> encoder(argument, path))
            .collect(Collectors.joining(",", combinator + "(", ")"));
    boolean sorted =
        SORTED.stream().anyMatch(parent -> app.isSubclass(type, app.program.type(parent).asType()));
    return sorted ? "encodeSorted(" + encoder + ")" : encoder;
  }

  private boolean canHold(DeclaredType type, List<String> classes) {
    return classes.stream()
        .map(name -> app.program.type("java.util." + name).asType())
        .anyMatch(candidate -> app.isSubclass(candidate, type));
  }

  private String appType(DeclaredType type, String path) {
    String name = names.get(type.toString());
    if (name == null) {
      if (names.size() > MAX_CLASSES) {
        throw refusal(type, path, "its type has no end");
      }
      name = scope.fresh();
      names.put(type.toString(), name);
      boolean sealed = type.asElement().getModifiers().contains(Modifier.SEALED);
      String body = sealed ? alternatives(type, path) + "null" : fields(type, path);
      definitions.add(name + "=v$=>v$&&(" + body + ")");
    }
    return name;
  }

  /** Tests for the permitted classes, subclasses first; each ends with a colon. */
  private String alternatives(DeclaredType type, String path) {
    TypeElement element = (TypeElement) type.asElement();
    StringBuilder tests = new StringBuilder();
    boolean isEnum = element.getKind() == ElementKind.ENUM;
    boolean sealed = element.getModifiers().contains(Modifier.SEALED) && !isEnum;
    for (TypeMirror permitted : sealed ? element.getPermittedSubclasses() : List.<TypeMirror>of()) {
      tests.append(alternatives(narrow(type, (TypeElement) types.asElement(permitted)), path));
    }
    if (!sealed || !isAbstract(element)) {
      String value = isEnum ? "v$.name" : fields(type, path);
      String binary = app.program.elements().getBinaryName(element).toString();
      tests.append("v$ instanceof " + translator.className(element));
      tests.append("?[\"" + binary + "\"," + value + "]:");
    }
    return tests.toString();
  }

  /** A direct subtype, with the type arguments that it passes on to {@code parent}. */
  private DeclaredType narrow(DeclaredType parent, TypeElement subtype) {
    TypeMirror[] arguments =
        subtype.getTypeParameters().stream().map(p -> p.asType()).toArray(TypeMirror[]::new);
    for (TypeMirror supertype : types.directSupertypes(subtype.asType())) {
      List<? extends TypeMirror> passed = ((DeclaredType) supertype).getTypeArguments();
      if (parent.asElement().equals(types.asElement(supertype))) {
        for (int i = 0; i < passed.size() && i < parent.getTypeArguments().size(); i++) {
          int index = subtype.getTypeParameters().indexOf(types.asElement(passed.get(i)));
          if (index >= 0) {
            arguments[index] = parent.getTypeArguments().get(i);
          }
        }
      }
    }
    return types.getDeclaredType(subtype, arguments);
  }

  private String fields(DeclaredType type, String path) {
    TypeElement element = (TypeElement) type.asElement();
    List<VariableElement> fields = Fields.of(app, element);
    if (isAbstract(element)) {
      throw refusal(
          type, path, "the server could not tell which class to make, as it is not sealed");
    } else if (!app.isPlainClass(element) || !hasConstructor(element, fields)) {
      throw refusal(type, path, "it has no constructor that takes all its fields, or none");
    }
    List<String> parts = new ArrayList<>();
    for (VariableElement field : fields) {
      String inner = path + "." + field.getSimpleName();
      if (app.isServerOnly(field)) {
        throw refusal(field.asType(), inner, "it is @ServerOnly, so the browser never has it");
      }
      // A page that has the action only in a form never encodes an argument, and needs no field.
      scope.fact("passed:" + input + ":" + Fields.key(app, field));
      String encoder = encoder(types.asMemberOf(type, field), inner);
      parts.add(encoder + "(v$." + translator.fieldName(field) + ")");
    }
    return "[" + String.join(",", parts) + "]";
  }

  private boolean hasConstructor(TypeElement type, List<VariableElement> fields) {
    for (ExecutableElement candidate : ElementFilter.constructorsIn(type.getEnclosedElements())) {
      if (candidate.getParameters().isEmpty()
          || erasures(candidate.getParameters()).equals(erasures(fields))) {
        return true;
      }
    }
    return false;
  }

  private List<String> erasures(List<? extends VariableElement> variables) {
    return variables.stream().map(each -> types.erasure(each.asType()).toString()).toList();
  }

  private static boolean isAbstract(TypeElement type) {
    return type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT);
  }

  private Problem refusal(TypeMirror type, String path, String reason) {
    return new Problem(ErrorCode.ACTION_ARGUMENT, app.program.span(use), path, type, reason);
  }
}
