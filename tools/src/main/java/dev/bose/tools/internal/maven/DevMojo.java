package dev.bose.tools.internal.maven;

import dev.bose.tools.internal.Folders;
import dev.bose.tools.internal.Project;
import dev.bose.tools.internal.command.DevServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.model.Resource;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Serves the app, and reloads it and the browser after each edit. */
@Mojo(
    name = "dev",
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_RESOURCES, lifecycle = "dev")
public final class DevMojo extends LaunchingMojo {
  /** The port; by default the variable PORT, or else 5173. */
  @Parameter(property = "bose.port")
  @Nullable String port;

  /** The address to listen at. Any other than loopback shows errors and sources to the network. */
  @Parameter(property = "bose.host", defaultValue = DevServer.LOOPBACK)
  String host = DevServer.LOOPBACK;

  @Override
  void run() throws IOException, InterruptedException {
    if (!isApp()) {
      return;
    }
    // The fork has run the code generators, and knows the source roots that they added.
    MavenProject forked = maven.getExecutionProject();
    Project project = describe(forked);
    Path processed = project.work().resolve("dev/processed");
    copyProcessedResources(forked, processed);
    List<Path> resourceRoots = new ArrayList<>(List.of(processed));
    resourceRoots.addAll(project.resourceRoots());
    new DevServer(project.withResourceRoots(resourceRoots), System.out::println)
        .run(launch(), host, port);
  }

  /** The app reads resources where they lie, except those that Maven has filtered or moved. */
  private void copyProcessedResources(MavenProject forked, Path target) throws IOException {
    Folders.delete(target);
    Files.createDirectories(target);
    for (Resource resource : forked.getResources()) {
      String moved = Objects.requireNonNullElse(resource.getTargetPath(), "");
      Path root = forked.getBasedir().toPath().resolve(resource.getDirectory());
      for (Map.Entry<String, Path> file : Folders.list(root).entrySet()) {
        Path built = classes().resolve(moved).resolve(file.getKey()).normalize();
        if (built.startsWith(classes())
            && Files.isRegularFile(built)
            && (!moved.isEmpty() || Files.mismatch(built, file.getValue()) >= 0)) {
          Folders.write(target.resolve(classes().relativize(built)), Files.readAllBytes(built));
        }
      }
    }
  }
}
