package dev.bose.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bose.compiler.internal.Build;
import dev.bose.compiler.internal.BuildOptions;
import dev.bose.compiler.internal.source.Problem;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * An app after Bose's compiler and then javac. Its files stay in {@code target/apps} to be read.
 */
record Compilation(Path output, ClassLoader classLoader) {
  /** What an app's pom would not bring, and javac would spend time opening. */
  private static final List<String> TOOLS =
      List.of("graalvm", "playwright", "closure-compiler", "junit", "assertj");

  private static final List<Path> CLASS_PATH =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .filter(entry -> !entry.endsWith(".jar") || TOOLS.stream().noneMatch(entry::contains))
          .map(Path::of)
          .toList();

  static Compilation of(Path sources, boolean development, Path... libraries) {
    Path output = newFolder(sources.getFileName() + "-");
    List<Problem> problems = build(sources, output, development, libraries);
    if (!problems.isEmpty()) {
      throw new AssertionError(
          problems.stream().map(Problem::getMessage).collect(Collectors.joining("\n\n")));
    }
    try {
      Path classes = Files.createDirectories(output.resolve("classes"));
      javac(output.resolve("java"), classes, libraries);
      List<Path> path = new ArrayList<>(List.of(classes, output.resolve("resources"), sources));
      path.addAll(List.of(libraries));
      URL[] roots = new URL[path.size()];
      for (int i = 0; i < roots.length; i++) {
        roots[i] = path.get(i).toUri().toURL();
      }
      return new Compilation(output, new URLClassLoader(roots, Compilation.class.getClassLoader()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Problem> problems(Path sources, Path... libraries) {
    return build(sources, newFolder("problems-"), true, libraries);
  }

  /** A new folder with these files. */
  static Path write(Map<String, String> files) {
    Path folder = newFolder("sources-");
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path path = folder.resolve(file.getKey());
        Files.createDirectories(path.getParent());
        Files.writeString(path, file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder;
  }

  private static List<Problem> build(
      Path sources, Path output, boolean development, Path... libraries) {
    var options =
        new BuildOptions(
            sources,
            List.of(sources),
            classPath(libraries),
            UTF_8,
            processors(libraries),
            output.resolve("java"),
            output.resolve("resources"),
            development);
    return Build.run(options).problems();
  }

  private static List<Path> classPath(Path... libraries) {
    return Stream.concat(CLASS_PATH.stream(), Stream.of(libraries)).toList();
  }

  /** Only a library's annotation processors run, not those on the tests' own class path. */
  private static List<String> processors(Path... libraries) {
    return libraries.length == 0
        ? List.of("-proc:none")
        : List.of("-processorpath", join(List.of(libraries)));
  }

  private static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  private static void javac(Path sources, Path classes, Path... libraries) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    String classPath = join(classPath(libraries));
    List<String> options = new ArrayList<>(processors(libraries));
    options.addAll(List.of("-g", "-cp", classPath, "-d", classes.toString()));
    var messages = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8);
        Stream<Path> paths = Files.walk(sources)) {
      var units =
          files.getJavaFileObjectsFromPaths(
              paths.filter(path -> path.toString().endsWith(".java")).toList());
      if (!javac.getTask(messages, files, null, options, null, units).call()) {
        throw new AssertionError("javac refused the generated Java:\n" + messages);
      }
    }
  }

  private static Path newFolder(String prefix) {
    try {
      return Files.createTempDirectory(
          Files.createDirectories(Path.of("target/apps").toAbsolutePath()), prefix);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
