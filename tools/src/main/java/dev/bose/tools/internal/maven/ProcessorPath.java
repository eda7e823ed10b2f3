package dev.bose.tools.internal.maven;

import static dev.bose.tools.internal.maven.CompilerSettings.text;

import dev.bose.tools.internal.Failure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/** Turns the compiler plugin's {@code annotationProcessorPaths} into files. */
final class ProcessorPath {
  private ProcessorPath() {}

  static List<Path> resolve(
      List<Xpp3Dom> paths,
      MavenProject project,
      RepositorySystem system,
      RepositorySystemSession session) {
    CollectRequest collect = new CollectRequest();
    collect.setRepositories(project.getRemoteProjectRepositories());
    paths.forEach(path -> collect.addDependency(dependency(path, project)));
    try {
      return system
          .resolveDependencies(session, new DependencyRequest(collect, null))
          .getArtifactResults()
          .stream()
          .map(result -> result.getArtifact().getFile().toPath())
          .toList();
    } catch (DependencyResolutionException e) {
      throw new Failure("An annotation processor cannot be found: " + e.getMessage(), e);
    }
  }

  private static Dependency dependency(Xpp3Dom path, MavenProject project) {
    String group = text(path.getChild("groupId"));
    String name = text(path.getChild("artifactId"));
    String version = text(path.getChild("version"));
    if (version.isEmpty() && project.getDependencyManagement() != null) {
      for (var managed : project.getDependencyManagement().getDependencies()) {
        if (managed.getGroupId().equals(group) && managed.getArtifactId().equals(name)) {
          version = managed.getVersion();
        }
      }
    }
    List<Exclusion> exclusions = new ArrayList<>();
    Xpp3Dom excluded = path.getChild("exclusions");
    for (Xpp3Dom one : excluded == null ? new Xpp3Dom[0] : excluded.getChildren()) {
      exclusions.add(
          new Exclusion(text(one.getChild("groupId")), text(one.getChild("artifactId")), "*", "*"));
    }
    var artifact =
        new DefaultArtifact(group, name, text(path.getChild("classifier")), "jar", version);
    return new Dependency(artifact, "runtime", false, exclusions);
  }
}
