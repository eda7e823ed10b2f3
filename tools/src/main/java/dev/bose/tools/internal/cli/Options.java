package dev.bose.tools.internal.cli;

import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.Project;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The options after a command. Each is a name and a value. */
final class Options {
  static final String HELP =
      """
      --name NAME            the app's name, for create and jar (the folder's name)
      --project DIR          the app's folder, which other paths are relative to (.)
      --sources PATH         folders of Java and Markdown (src/main/java)
      --resources PATH       folders of resources (src/main/resources)
      --class-path PATH      the dependencies to compile against
      --runtime-path PATH    the dependencies to run with (the class path)
      --target DIR           where bose/, site/ and the jar go (target)
      --encoding NAME        of the sources (UTF-8)
      --main CLASS           the class that starts the app (found by its main method)
      --javac OPTION         one argument for javac; repeat it for more
      --jvm OPTION           one argument for the app's JVM; repeat it for more
      --port NUMBER          for dev (PORT, or else 5173)
      --host ADDRESS         for dev (127.0.0.1)
      """;

  private final Map<String, List<String>> values = new HashMap<>();
  private final Path directory;

  Options(Path current, List<String> arguments) {
    for (int i = 0; i < arguments.size(); i += 2) {
      String name = arguments.get(i);
      if (HELP.lines().noneMatch(line -> line.split(" ", 2)[0].equals(name))) {
        throw new Failure("There is no option " + name + ". The options are:\n" + HELP);
      }
      if (i + 1 == arguments.size()) {
        throw new Failure(name + " needs a value.");
      }
      values.computeIfAbsent(name, unused -> new ArrayList<>()).add(arguments.get(i + 1));
    }
    directory = current.resolve(text("--project", "")).normalize();
  }

  List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  @Nullable String text(String name) {
    List<String> given = all(name);
    return given.isEmpty() ? null : given.get(given.size() - 1);
  }

  String text(String name, String otherwise) {
    String given = text(name);
    return given == null ? otherwise : given;
  }

  Path directory() {
    return directory;
  }

  Path target() {
    return directory.resolve(text("--target", "target")).normalize();
  }

  Project project() {
    List<Path> sources = paths(text("--sources", "src/main/java"));
    if (sources.stream().noneMatch(Files::isDirectory)) {
      throw new Failure("There is no source folder at " + sources + ". Name it with --sources.");
    }
    String classPath = text("--class-path");
    if (classPath == null) {
      throw new Failure("Give the app's dependencies, bose-server among them, with --class-path.");
    }
    return new Project(
        directory,
        sources,
        paths(text("--resources", "src/main/resources")),
        paths(classPath),
        paths(text("--runtime-path", classPath)),
        encoding(),
        all("--javac"),
        target().resolve("bose"),
        text("--main"));
  }

  private Charset encoding() {
    String name = text("--encoding", "UTF-8");
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new Failure("There is no encoding named " + name + ".", e);
    }
  }

  private List<Path> paths(String joined) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(joined)
        .filter(path -> !path.isEmpty())
        .map(path -> directory.resolve(path).normalize())
        .toList();
  }
}
