package dev.bose.compiler.internal.translate;

import dev.bose.compiler.internal.library.Binding;
import dev.bose.compiler.internal.source.Hashes;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The JavaScript names of the application's declarations. Each depends on the Java declaration
 * alone, so that an edit in one file renames nothing in another.
 */
final class Names {
  private static final Set<String> PLAIN =
      Set.of("toString()", "equals(Object)", "hashCode()", "close()");

  /** What is escaped in a name, which includes whatever looks like an escape. */
  private static final Pattern UNUSUAL = Pattern.compile("\\W|_(?=u\\d)");

  private final JavaModel java;
  private final Declarations app;
  private final Bindings bindings;
  private final Map<ExecutableElement, String> selectors = new HashMap<>();

  Names(JavaModel java, Declarations app, Bindings bindings) {
    this.java = java;
    this.app = app;
    this.bindings = bindings;
  }

  /** A Java name in plain ASCII, with no {@code $}, which is kept for joining names. */
  static String word(Element element) {
    String word =
        UNUSUAL
            .matcher(element.getSimpleName())
            .replaceAll(found -> "_u" + found.group().codePointAt(0) + "_");
    return word.isEmpty() ? "_" : word;
  }

  String type(TypeElement type) {
    return word(type) + "$_" + Hashes.of(java.binaryName(type), 7);
  }

  /** The class of the lambdas of an interface whose instances are not plain functions. */
  String lambdaClass(TypeElement type) {
    return type(type) + "$lambda";
  }

  /** The method that only the implementations of an interface have. */
  String marker(TypeElement type) {
    return "is$" + type(type);
  }

  /** The function that initialises a class and gives the object with its static fields. */
  String statics(TypeElement type) {
    return type(type) + "$statics";
  }

  /** The top-level function of a static method, or of an interface's method with a body. */
  String function(ExecutableElement method) {
    String owner = java.binaryName(JavaModel.owner(method));
    return word(method) + "$_" + Hashes.of(owner + "#" + word(method) + parameters(method), 7);
  }

  /** A field's property. One that hides a field of a superclass has a longer name. */
  String field(VariableElement field) {
    int hidden = 0;
    TypeElement at = JavaModel.superclass(JavaModel.owner(field));
    for (; at != null && app.has(at); at = JavaModel.superclass(at)) {
      if (JavaModel.instanceFields(at).stream()
          .anyMatch(other -> other.getSimpleName().equals(field.getSimpleName()))) {
        hidden++;
      }
    }
    return word(field) + "$" + (hidden == 0 ? "" : hidden);
  }

  /** The property in which instances of {@code type} keep a variable or an outer instance. */
  String captured(Element captured, TypeElement type) {
    String name = captured instanceof TypeElement outer ? type(outer) : word(captured);
    return name + "$in" + Hashes.of(java.binaryName(type), 5);
  }

  /** The method that runs a class's instance initialisers. */
  String fieldInitialiser(TypeElement type) {
    return "fields$" + type(type);
  }

  /** The property of an instance method or a constructor. */
  String selector(ExecutableElement method) {
    return selectors.computeIfAbsent(method, this::findSelector);
  }

  private String findSelector(ExecutableElement method) {
    TypeElement owner = JavaModel.owner(method);
    Set<Modifier> modifiers = method.getModifiers();
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return "new$_" + Hashes.of(java.binaryName(owner) + parameters(method), 6);
    }
    String known = libraryName(method);
    for (ExecutableElement other : java.overridden(method)) {
      known = known == null ? libraryName(other) : known;
    }
    if (known != null) {
      return known;
    }
    // The JVM's rule: a private or package-private method is overridden only from where it is seen.
    String seenFrom = "";
    if (modifiers.contains(Modifier.PRIVATE)) {
      seenFrom = java.binaryName(owner);
    } else if (!modifiers.contains(Modifier.PUBLIC) && !modifiers.contains(Modifier.PROTECTED)) {
      seenFrom = "/" + java.elements.getPackageOf(owner).getQualifiedName();
    }
    return word(method) + "$_" + Hashes.of(seenFrom + parameters(method), 5);
  }

  /** The name by which handwritten JavaScript calls a library method, if it does. */
  @Nullable String libraryName(ExecutableElement method) {
    if (app.has(JavaModel.owner(method))) {
      return null;
    }
    if (PLAIN.contains(java.signature(method))) {
      return method.getSimpleName().toString();
    }
    if (bindings.isFunctionCall(method)) {
      return "invokeAsFunction";
    }
    Binding binding = bindings.method(method);
    return binding == null ? null : binding.jsName();
  }

  private String parameters(ExecutableElement method) {
    return method.getParameters().stream()
        .map(parameter -> java.erasedName(parameter.asType(), true))
        .collect(Collectors.joining(",", "(", ")"));
  }

  /** The fact that tells the server to send a field. */
  String readFact(VariableElement field) {
    return "read:" + java.binaryName(JavaModel.owner(field)) + "#" + field.getSimpleName();
  }
}
