package dev.bose.tools.internal.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** How the pom sets up maven-compiler-plugin, so that Bose reads the sources as it does. */
final class CompilerSettings {
  /** Checks and the flags of a forked javac are left to the compiler plugin's own run. */
  private static final Pattern NOT_FOR_ANALYSIS =
      Pattern.compile("(?s)(-J|-Werror|-Xplugin|-Xlint|-Xdoclint|-XD|--should-stop).*");

  private final Xpp3Dom configuration;
  private final Properties properties = new Properties();

  CompilerSettings(MavenProject project, MavenSession session) {
    properties.putAll(project.getProperties());
    properties.putAll(session.getUserProperties());
    Plugin plugin = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    Object found = null;
    if (plugin != null) {
      PluginExecution execution = plugin.getExecutionsAsMap().get("default-compile");
      found = execution == null ? plugin.getConfiguration() : execution.getConfiguration();
    }
    configuration = found instanceof Xpp3Dom dom ? dom : new Xpp3Dom("configuration");
  }

  /** The encoding of the sources. */
  String encoding() {
    String encoding = value("encoding");
    return encoding != null
        ? encoding
        : properties.getProperty("project.build.sourceEncoding", "UTF-8");
  }

  /** The entries of {@code annotationProcessorPaths}. */
  List<Xpp3Dom> processorPaths() {
    return children("annotationProcessorPaths");
  }

  /** The options for javac, other than the paths. */
  List<String> options() {
    List<String> options = new ArrayList<>();
    if (value("release") != null) {
      add(options, "--release", value("release"));
    } else {
      add(options, "-source", value("source"));
      add(options, "-target", value("target"));
    }
    if (Boolean.parseBoolean(value("parameters"))) {
      options.add("-parameters");
    }
    if (Boolean.parseBoolean(value("enablePreview"))) {
      options.add("--enable-preview");
    }
    if (value("proc") != null) {
      options.add("-proc:" + value("proc"));
    }
    List<String> processors = values("annotationProcessors");
    add(options, "-processor", processors.isEmpty() ? null : String.join(",", processors));
    List<String> arguments = new ArrayList<>(values("compilerArgs"));
    String single = value("compilerArgument");
    if (single != null) {
      arguments.add(single);
    }
    arguments.removeIf(NOT_FOR_ANALYSIS.asMatchPredicate());
    options.addAll(arguments);
    return options;
  }

  private static void add(List<String> options, String option, @Nullable String value) {
    if (value != null) {
      options.add(option);
      options.add(value);
    }
  }

  private @Nullable String value(String name) {
    Xpp3Dom child = configuration.getChild(name);
    String value = child == null ? properties.getProperty("maven.compiler." + name) : text(child);
    return value == null || value.isBlank() ? null : value;
  }

  private List<String> values(String name) {
    return children(name).stream().map(CompilerSettings::text).filter(v -> !v.isEmpty()).toList();
  }

  private List<Xpp3Dom> children(String name) {
    Xpp3Dom list = configuration.getChild(name);
    return list == null ? List.of() : List.of(list.getChildren());
  }

  /** An element's text; empty if it has none or is missing. */
  static String text(@Nullable Xpp3Dom element) {
    return element == null || element.getValue() == null ? "" : element.getValue().strip();
  }
}
