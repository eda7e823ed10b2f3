package dev.bose.tools.internal.maven;

import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.Folders;
import dev.bose.tools.internal.Project;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** A goal that works on the current project. */
@SuppressWarnings("NullAway.Init") // Maven fills in the fields.
abstract class ProjectMojo extends AbstractMojo {
  private static final String PLUGIN = "dev.bose:bose-maven-plugin";
  private static final String SOURCE_ROOTS = "bose.sourceRoots";

  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject maven;

  @Parameter(defaultValue = "${session}", readonly = true)
  MavenSession session;

  /** The class that starts the app. Needed only if Bose cannot tell. */
  @Parameter(property = "bose.mainClass")
  @Nullable String mainClass;

  @SuppressWarnings("deprecation") // Its successor needs an index of components in the plugin.
  @Component
  RepositorySystem repositories;

  abstract void run() throws IOException, InterruptedException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (maven.getPackaging().equals("pom")) {
      return;
    }
    try {
      run();
    } catch (Failure e) {
      throw new MojoFailureException("\n" + e.text() + "\n", e);
    } catch (IOException e) {
      throw new MojoExecutionException(e.toString(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Describes {@code source}, which is the current project or the copy that a fork has built. */
  final Project describe(MavenProject source) {
    CompilerSettings settings = new CompilerSettings(source, session);
    List<String> options = new ArrayList<>(settings.options());
    if (!settings.processorPaths().isEmpty()) {
      List<Path> processors =
          ProcessorPath.resolve(
              settings.processorPaths(), source, repositories, session.getRepositorySession());
      options.addAll(List.of("-processorpath", Folders.join(processors)));
    }
    Path directory = source.getBasedir().toPath();
    return new Project(
        directory,
        sourceRoots(source),
        source.getResources().stream().map(r -> directory.resolve(r.getDirectory())).toList(),
        dependencies("compile", "provided", "system"),
        runtimePath(),
        Charset.forName(settings.encoding()),
        options,
        Path.of(source.getBuild().getDirectory(), "bose"),
        mainClass);
  }

  /** The author's source roots, even after the compile goal has replaced them. */
  private static List<Path> sourceRoots(MavenProject source) {
    if (source.getContextValue(SOURCE_ROOTS) instanceof Path[] saved) {
      return List.of(saved);
    }
    return source.getCompileSourceRoots().stream().map(Path::of).toList();
  }

  /** Makes Maven compile {@code generated} in place of the author's {@code roots}. */
  final void replaceSourceRoots(List<Path> roots, Path generated) {
    maven.setContextValue(SOURCE_ROOTS, roots.toArray(Path[]::new));
    for (String root : List.copyOf(maven.getCompileSourceRoots())) {
      try {
        MavenProject.class.getMethod("removeCompileSourceRoot", String.class).invoke(maven, root);
      } catch (ReflectiveOperationException e) {
        // Early versions of Maven lack the method; later ones warn if the list is changed.
        maven.getCompileSourceRoots().remove(root);
      }
    }
    maven.addCompileSourceRoot(generated.toString());
  }

  final Path classes() {
    return Path.of(maven.getBuild().getOutputDirectory());
  }

  /** Maven's classes, and then what they need to run. */
  final List<Path> builtClassPath() {
    List<Path> classPath = new ArrayList<>(List.of(classes()));
    classPath.addAll(runtimePath());
    return classPath;
  }

  /**
   * Whether to serve or export this module. A goal on the command line runs in every module of the
   * reactor, and one that another module of it depends on is a library.
   */
  final boolean isApp() {
    if (maven.getPlugin(PLUGIN) == null && session.getProjects().size() == 1) {
      throw new Failure("This project does not use Bose. Add bose-maven-plugin to its pom.");
    }
    return maven.getPlugin(PLUGIN) != null
        && session.getProjectDependencyGraph().getDownstreamProjects(maven, true).stream()
            .allMatch(user -> user.getPlugin(PLUGIN) == null);
  }

  private List<Path> runtimePath() {
    return dependencies("compile", "runtime");
  }

  private List<Path> dependencies(String... scopes) {
    return maven.getArtifacts().stream()
        .filter(artifact -> Set.of(scopes).contains(artifact.getScope()))
        .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath())
        .map(artifact -> artifact.getFile().toPath())
        .toList();
  }
}
