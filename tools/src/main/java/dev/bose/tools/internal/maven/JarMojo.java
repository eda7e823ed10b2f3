package dev.bose.tools.internal.maven;

import dev.bose.tools.internal.build.ClassFile;
import dev.bose.tools.internal.build.MainClass;
import dev.bose.tools.internal.build.RunnableJar;
import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Packs the app and its dependencies into one jar for {@code java -jar}. */
@Mojo(
    name = "jar",
    defaultPhase = LifecyclePhase.PACKAGE,
    requiresDependencyResolution = ResolutionScope.RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills in the fields.
public final class JarMojo extends ProjectMojo {
  /** Where to write the jar. */
  @Parameter(
      property = "bose.jar",
      defaultValue = "${project.build.directory}/${project.artifactId}.jar")
  File jar;

  @Override
  void run() throws IOException {
    Map<String, String> attributes = configuredManifest();
    String configured = mainClass != null ? mainClass : attributes.get("Main-Class");
    String main = MainClass.find(configured, ClassFile.readAll(classes()).values());
    RunnableJar.write(jar.toPath(), builtClassPath(), main, attributes);
    getLog().info("Run it with: java -jar " + jar);
  }

  /** What the pom told maven-jar-plugin to put in the manifest. */
  private Map<String, String> configuredManifest() throws IOException {
    Map<String, String> attributes = new HashMap<>();
    File plain = maven.getArtifact().getFile();
    if (plain != null && plain.isFile()) {
      try (JarFile file = new JarFile(plain)) {
        Manifest manifest = file.getManifest();
        if (manifest != null) {
          manifest.getMainAttributes().forEach((k, v) -> attributes.put(k.toString(), (String) v));
        }
      }
    }
    // The first is untrue of a jar that holds everything; the others vary with the machine.
    attributes.keySet().removeIf(k -> k.matches("Class-Path|Built-By|Created-By|Build-Jdk.*"));
    return attributes;
  }
}
