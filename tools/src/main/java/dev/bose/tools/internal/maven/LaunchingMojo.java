package dev.bose.tools.internal.maven;

import dev.bose.tools.internal.command.Launch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that runs the app. */
abstract class LaunchingMojo extends ProjectMojo {
  /** Options for the app's JVM, separated by spaces. */
  @Parameter(property = "bose.jvmArgs")
  String jvmArgs = "";

  /** Environment variables for the app, beside Maven's own. */
  @Parameter Map<String, String> environment = Map.of();

  /** The app also gets the properties on Maven's command line. */
  final Launch launch() {
    List<String> options = new ArrayList<>();
    session.getUserProperties().forEach((key, value) -> options.add("-D" + key + "=" + value));
    if (!jvmArgs.isBlank()) {
      options.addAll(List.of(jvmArgs.strip().split("\\s+")));
    }
    return new Launch(options, environment);
  }
}
