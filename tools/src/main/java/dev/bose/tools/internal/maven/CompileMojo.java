package dev.bose.tools.internal.maven;

import dev.bose.tools.internal.Project;
import dev.bose.tools.internal.build.ClassesFolder;
import dev.bose.tools.internal.build.Generator;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles templates, handlers, styles and Markdown, and hands the resulting Java to Maven. */
@Mojo(
    name = "compile",
    defaultPhase = LifecyclePhase.PROCESS_RESOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CompileMojo extends ProjectMojo {
  /** Set by the dev goal, which compiles by itself and must start even on broken sources. */
  @Parameter boolean leftToDevServer;

  @Override
  void run() throws IOException {
    if (leftToDevServer) {
      return;
    }
    Project project = describe(maven);
    if (project.javacOptions().stream()
        .noneMatch(option -> option.matches("--?(release|source).*"))) {
      getLog()
          .warn("Bose writes Java 17, and Maven's default is older. Set maven.compiler.release.");
    }
    try (Generator generator = new Generator(project, false)) {
      List<String> routes = generator.run();
      ClassesFolder.prepare(classes(), generator, project.resourceRoots());
      replaceSourceRoots(project.sourceRoots(), generator.java());
      getLog().info(routes.size() + (routes.size() == 1 ? " route" : " routes"));
    }
  }
}
