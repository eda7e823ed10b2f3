package dev.bose.tools.internal.build;

import dev.bose.compiler.internal.Build;
import dev.bose.compiler.internal.BuildOptions;
import dev.bose.compiler.internal.BuildResult;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.internal.Relinked;
import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.Folders;
import dev.bose.tools.internal.Project;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Runs the Bose compiler over a project, into its work folder. */
public final class Generator implements Closeable {
  private static final Pattern OLD_LEVEL =
      Pattern.compile("(?:^| )(?:--release|--?source)[ =](1\\.\\d|\\d|1[0-6])(?: |$)");

  private final Path output;
  private final BuildOptions options;
  private @Nullable Build build;

  /** Development has a folder of its own, so that packaging does not disturb a running server. */
  public Generator(Project project, boolean development) {
    output = development ? project.work().resolve("dev") : project.work();
    List<String> javacOptions = new ArrayList<>(project.javacOptions());
    javacOptions.addAll(List.of("-d", scratch().toString(), "-s", scratch().toString()));
    options =
        new BuildOptions(
            project.directory(),
            project.sourceRoots(),
            project.compilePath(),
            project.encoding(),
            javacOptions,
            java(),
            resources(),
            development);
  }

  /** Annotation processors run during analysis too, and would write into the current folder. */
  private Path scratch() {
    return output.resolve("analysis");
  }

  /** The folder that holds {@link #java}, {@link #resources} and what is made from them. */
  public Path output() {
    return output;
  }

  boolean isForDevelopment() {
    return options.development();
  }

  /** The Java to compile in place of the source roots. */
  public Path java() {
    return output.resolve("java");
  }

  /** The files to add to the class path. */
  public Path resources() {
    return output.resolve("resources");
  }

  /** Where the libraries' browser code now lies. Their classes read that only once. */
  public Map<String, String> relinked() throws IOException {
    Map<String, String> tables = new HashMap<>();
    for (var table : Folders.list(resources().resolve(Relinked.FOLDER)).entrySet()) {
      tables.put(table.getKey(), Files.readString(table.getValue()));
    }
    return tables;
  }

  /**
   * Brings the output up to date and gives the app's routes.
   *
   * @throws Failure with every compile error
   */
  public List<String> run() throws IOException {
    if (ToolProvider.getSystemJavaCompiler() == null) {
      throw new Failure("This Java has no compiler. Set JAVA_HOME to a JDK, 17 or later.");
    }
    requireJava17();
    Folders.delete(scratch());
    Files.createDirectories(scratch());
    if (build == null) {
      build = new Build(options);
    }
    BuildResult result = build.update();
    if (!result.problems().isEmpty()) {
      throw new Failure(
          result.problems().stream().map(Problem::getMessage).collect(Collectors.joining("\n\n")));
    }
    return result.routes();
  }

  /** Otherwise javac would complain, later, of syntax that the author never wrote. */
  private void requireJava17() {
    Matcher level = OLD_LEVEL.matcher(String.join(" ", options.javacOptions()));
    if (level.find()) {
      throw new Failure(
          "Bose writes Java 17, but this project is compiled as Java "
              + level.group(1)
              + ". Set its release to 17 or later; in Maven, with the property maven.compiler.release.");
    }
  }

  @Override
  public void close() throws IOException {
    if (build != null) {
      build.close();
    }
  }
}
