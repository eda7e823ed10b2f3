package dev.bose.tools.internal.build;

import dev.bose.compiler.internal.Build;
import dev.bose.compiler.internal.BuildOptions;
import dev.bose.compiler.internal.BuildResult;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.Folders;
import dev.bose.tools.internal.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Runs the Bose compiler over a project, into its work folder. */
public final class Generator {
  private final Project project;
  private final boolean development;
  private final Path output;

  /** Development has a folder of its own, so that packaging does not disturb a running server. */
  public Generator(Project project, boolean development) {
    this.project = project;
    this.development = development;
    this.output = development ? project.work().resolve("dev") : project.work();
  }

  /** The folder that holds {@link #java}, {@link #resources} and what is made from them. */
  public Path output() {
    return output;
  }

  /** The Java to compile in place of the source roots. */
  public Path java() {
    return output.resolve("java");
  }

  /** The files to add to the class path. */
  public Path resources() {
    return output.resolve("resources");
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
    // Annotation processors run during analysis too, and would write into the current folder.
    Path scratch = output.resolve("analysis");
    Folders.delete(scratch);
    Files.createDirectories(scratch);
    List<String> options = new ArrayList<>(project.javacOptions());
    options.addAll(List.of("-d", scratch.toString(), "-s", scratch.toString()));
    BuildResult result =
        Build.run(
            new BuildOptions(
                project.directory(),
                project.sourceRoots().stream().filter(Files::isDirectory).toList(),
                project.compilePath(),
                project.encoding(),
                options,
                java(),
                resources(),
                development));
    if (!result.problems().isEmpty()) {
      throw new Failure(
          result.problems().stream().map(Problem::getMessage).collect(Collectors.joining("\n\n")));
    }
    return result.routes();
  }
}
