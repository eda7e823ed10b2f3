package dev.bose.tools.internal.maven;

import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.command.Create;
import java.io.File;
import java.io.IOException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a new app into a folder of its name. */
@Mojo(name = "create", requiresProject = false, aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills in the fields.
public final class CreateMojo extends AbstractMojo {
  /** The name of the folder, the artifact and the jar. */
  @Parameter(property = "name")
  @Nullable String name;

  @Parameter(defaultValue = "${session.executionRootDirectory}", readonly = true)
  File directory;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    try {
      Create.run(directory.toPath(), name, System.out::println);
    } catch (Failure e) {
      throw new MojoFailureException("\n" + e.text() + "\n", e);
    } catch (IOException e) {
      throw new MojoExecutionException(e.toString(), e);
    }
  }
}
