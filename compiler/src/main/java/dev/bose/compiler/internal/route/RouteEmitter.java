package dev.bose.compiler.internal.route;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Program;
import dev.bose.compiler.internal.source.Source;
import dev.bose.compiler.internal.source.Span;
import dev.bose.internal.route.RouteFile.Kind;
import dev.bose.internal.route.RouteProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Writes the route table: one class in each package of route files, from where it can call the
 * classes that are not public.
 */
public final class RouteEmitter {
  private static final String CLASS = "Bose$Routes";

  /** Keeps each generated method far below the JVM's limit of 64 KB. */
  private static final int FILES_PER_METHOD = 200;

  private final Program program;
  private final SortedMap<String, List<String>> packages = new TreeMap<>();
  private final Map<String, Place> shapes = new HashMap<>();

  private RouteEmitter(Program program) {
    this.program = program;
  }

  /** Adds the table to {@code output}, and gives the pages' routes, like {@code /blog/[slug]}. */
  public static List<String> emit(Program program, Problems problems, Output output) {
    RouteEmitter emitter = new RouteEmitter(program);
    program.units().stream()
        .sorted(Comparator.comparing(unit -> emitter.source(unit).name()))
        .forEach(unit -> problems.attempt(() -> emitter.read(unit)));
    emitter.write(output);
    return emitter.shapes.values().stream()
        .filter(place -> place.kind() == Kind.PAGE)
        .map(Place::pattern)
        .sorted()
        .toList();
  }

  private Source source(CompilationUnitTree unit) {
    return program.file(unit).text().source();
  }

  private void read(CompilationUnitTree unit) {
    Place place = Place.of(source(unit).name());
    if (place == null) {
      return;
    }
    ExecutableElement method = only(methods(unit, place.method()));
    if (method == null) {
      if (place.required()) {
        throw new Problem(
            ErrorCode.ROUTE_METHOD_MISSING, new Span(source(unit), 0, 0), place.method());
      }
      return;
    }
    place.check(span(method));
    Place rival = shapes.putIfAbsent(place.shape(), place);
    if (rival != null) {
      throw new Problem(
          ErrorCode.ROUTE_CONFLICT, span(method), place.source(), rival.source(), rival.pattern());
    }
    boolean hasParameters = place.kind() == Kind.PAGE && place.pattern().contains("[");
    ExecutableElement paths = hasParameters ? only(methods(unit, "paths")) : null;
    String packageName = program.elements().getPackageOf(method).getQualifiedName().toString();
    packages
        .computeIfAbsent(packageName, unused -> new ArrayList<>())
        .add(
            "new dev.bose.internal.route.RouteFile(dev.bose.internal.route.RouteFile.Kind.%s, %s, %s, %s, %s)"
                .formatted(
                    place.kind(),
                    JavaText.string(place.source()),
                    JavaText.string(place.pattern()),
                    MethodCall.write(program, place, method),
                    paths == null ? "null" : MethodCall.write(program, place, paths)));
  }

  private List<ExecutableElement> methods(CompilationUnitTree unit, String name) {
    List<ExecutableElement> found = new ArrayList<>();
    for (Tree declaration : unit.getTypeDecls()) {
      if (program.trees().getElement(new TreePath(new TreePath(unit), declaration))
          instanceof TypeElement type) {
        ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .filter(method -> method.getSimpleName().contentEquals(name) && !isAccessor(method))
            .forEach(found::add);
      }
    }
    return found;
  }

  /** A record such as {@code Paging(int page)} may lie among the pages without being one. */
  private boolean isAccessor(ExecutableElement method) {
    return !method.getModifiers().contains(Modifier.STATIC)
        && !method.getReturnType().toString().endsWith("dev.bose.Html");
  }

  /** The one method meant for the server. A wrong one is given too, for its own error. */
  private @Nullable ExecutableElement only(List<ExecutableElement> methods) {
    List<ExecutableElement> callable =
        methods.stream()
            .filter(method -> method.getModifiers().contains(Modifier.STATIC))
            .filter(method -> !method.getModifiers().contains(Modifier.PRIVATE))
            .toList();
    if (callable.size() > 1) {
      throw new Problem(
          ErrorCode.ROUTE_METHOD,
          span(callable.get(1)),
          callable.get(1).getSimpleName(),
          "must be the only one of its name in the file that is not private");
    }
    return (callable.isEmpty() ? methods : callable).stream().findFirst().orElse(null);
  }

  private Span span(Element element) {
    return program.span(program.trees().getPath(element));
  }

  private void write(Output output) {
    StringBuilder providers = new StringBuilder();
    packages.forEach(
        (name, files) -> {
          String qualified = name.isEmpty() ? CLASS : name + "." + CLASS;
          providers.append(qualified).append('\n');
          output.java(qualified.replace('.', '/') + ".java", provider(name, files));
        });
    if (!packages.isEmpty()) {
      output.resource("META-INF/services/" + RouteProvider.class.getName(), providers.toString());
    }
  }

  private static String provider(String packageName, List<String> files) {
    StringBuilder calls = new StringBuilder();
    StringBuilder methods = new StringBuilder();
    for (int start = 0; start < files.size(); start += FILES_PER_METHOD) {
      calls.append("    add").append(start).append("(files);\n");
      methods.append("\n  private static void add").append(start);
      methods.append("(java.util.List<dev.bose.internal.route.RouteFile> files) {\n");
      for (String file : files.subList(start, Math.min(files.size(), start + FILES_PER_METHOD))) {
        methods.append("    files.add(").append(file).append(");\n");
      }
      methods.append("  }\n");
    }
    return """
        %s
        /** This package's routes, written by the Bose compiler. */
        @java.lang.SuppressWarnings({"all", "auxiliaryclass", "deprecation", "rawtypes", "unchecked"})
        public final class %s implements dev.bose.internal.route.RouteProvider {
          @java.lang.Override
          public java.util.List<dev.bose.internal.route.RouteFile> files() {
            var files = new java.util.ArrayList<dev.bose.internal.route.RouteFile>();
        %s    return files;
          }
        %s}
        """
        .formatted(
            packageName.isEmpty() ? "" : "package " + packageName + ";\n", CLASS, calls, methods);
  }
}
