package dev.bose.tools.internal.maven;

import dev.bose.tools.internal.command.Export;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Builds the app and writes it as a static site, in {@code target/site}. */
@Mojo(name = "export", requiresDependencyResolution = ResolutionScope.RUNTIME, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_CLASSES)
public final class ExportMojo extends LaunchingMojo {
  @Override
  void run() throws IOException, InterruptedException {
    if (isApp()) {
      Path site = Path.of(maven.getBuild().getDirectory(), "site");
      Export.run(describe(maven), builtClassPath(), launch(), site, System.out::println);
    }
  }
}
