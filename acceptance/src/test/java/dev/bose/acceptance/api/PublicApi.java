package dev.bose.acceptance.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * What a module declares outside its {@code internal} packages, as javac reads it. The signature
 * test plugin would do this, but it drops the members of any class that uses {@code @Nullable}.
 */
final class PublicApi {
  private Elements elements;
  private Trees trees;

  /** One line for each package, type and member, in an order that ignores the source's. */
  final List<String> signatures = new ArrayList<>();

  /** The signatures whose declarations have no Javadoc. */
  final List<String> undocumented = new ArrayList<>();

  PublicApi(Path module) throws IOException {
    Path root = module.resolve("src/main/java");
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8);
        Stream<Path> paths = Files.walk(root)) {
      List<Path> sources =
          paths
              .filter(path -> path.toString().endsWith(".java"))
              .filter(path -> !root.relativize(path).toString().matches(".*\\binternal\\b.*"))
              .toList();
      if (sources.isEmpty()) {
        return;
      }
      List<String> options = List.of("-proc:none", "-sourcepath", root.toString());
      var units = files.getJavaFileObjectsFromPaths(sources);
      var task =
          (JavacTask) javac.getTask(null, files, new DiagnosticCollector<>(), options, null, units);
      elements = task.getElements();
      trees = Trees.instance(task);
      List<String> packages = new ArrayList<>();
      task.parse().forEach(unit -> packages.add(unit.getPackageName().toString()));
      packages.stream().distinct().map(elements::getPackageElement).forEach(this::add);
    }
    signatures.sort(null);
  }

  private void add(Element element) {
    String signature = tidy(signature(element));
    signatures.add(signature);
    if (needsComment(element) && elements.getDocComment(element) == null) {
      undocumented.add(signature);
    }
    element.getEnclosedElements().stream()
        .filter(member -> member.getKind() != ElementKind.RECORD_COMPONENT)
        .filter(
            member ->
                member.getModifiers().contains(Modifier.PUBLIC)
                    || member.getModifiers().contains(Modifier.PROTECTED))
        .forEach(this::add);
  }

  /** A member that javac adds has nowhere to put one, and one that overrides inherits it. */
  private boolean needsComment(Element element) {
    boolean implicit =
        element instanceof ExecutableElement
            && (trees.getTree(element) == null
                || (element.getEnclosingElement().getKind() == ElementKind.RECORD
                    && element.getKind() == ElementKind.CONSTRUCTOR));
    return !implicit && element.getAnnotation(Override.class) == null;
  }

  private String signature(Element element) {
    String modifiers =
        Stream.concat(
                element.getAnnotationMirrors().stream()
                    .map(Object::toString)
                    .filter(text -> !text.matches("@java.lang.(Override|SuppressWarnings).*"))
                    .sorted(),
                element.getModifiers().stream()
                    .filter(modifier -> modifier != Modifier.SYNCHRONIZED)
                    .map(Modifier::toString))
            .collect(joining(" "));
    String owner = element.getEnclosingElement() + "#";
    if (element instanceof TypeElement type) {
      return "%s%s: %s %s%s%s%s"
          .formatted(
              type,
              variables(type.getTypeParameters()),
              modifiers,
              type.getKind(),
              list(" extends ", List.of(type.getSuperclass())),
              list(" implements ", type.getInterfaces()),
              list(" permits ", type.getPermittedSubclasses()));
    }
    if (element instanceof ExecutableElement method) {
      String parameters = list("", method.getParameters().stream().map(Element::asType).toList());
      return "%s%s(%s): %s %s %s%s%s"
          .formatted(
              owner,
              method.getSimpleName(),
              method.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters,
              modifiers,
              variables(method.getTypeParameters()),
              method.getReturnType(),
              list(" throws ", method.getThrownTypes()),
              method.getDefaultValue() == null ? "" : " default " + method.getDefaultValue());
    }
    if (element instanceof VariableElement field) {
      Object constant = field.getConstantValue();
      return "%s%s: %s %s%s"
          .formatted(
              owner, field, modifiers, field.asType(), constant == null ? "" : " = " + constant);
    }
    return ((PackageElement) element).getQualifiedName() + ": " + modifiers + " package";
  }

  private static String variables(List<? extends TypeParameterElement> variables) {
    return variables.isEmpty()
        ? ""
        : variables.stream()
            .map(variable -> variable + list(" extends ", variable.getBounds()))
            .collect(joining(", ", "<", ">"));
  }

  private static String list(String lead, List<? extends TypeMirror> types) {
    String names =
        types.stream()
            .filter(type -> type.getKind() != TypeKind.NONE)
            .map(Object::toString)
            .collect(joining(", "));
    return names.isEmpty() ? "" : lead + names;
  }

  /** Drops the obvious, and undoes the differences between JDKs in where an annotation goes. */
  private static String tidy(String signature) {
    return signature
        .replace("org.jspecify.annotations.", "")
        .replaceAll("([\\w.]+\\.)@Nullable ", "@Nullable $1")
        .replaceAll(" extends java.lang.Object\\b", "")
        .replaceAll("java\\.lang\\.(?=[A-Z])", "")
        .replaceAll(" +", " ");
  }
}
