package dev.bose.tools.internal.cli;

import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.Project;
import dev.bose.tools.internal.build.ClassFile;
import dev.bose.tools.internal.build.Generator;
import dev.bose.tools.internal.build.IncrementalJavac;
import dev.bose.tools.internal.build.MainClass;
import dev.bose.tools.internal.build.RunnableJar;
import dev.bose.tools.internal.command.Create;
import dev.bose.tools.internal.command.DevServer;
import dev.bose.tools.internal.command.Export;
import dev.bose.tools.internal.command.Launch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs the command that the arguments name. */
public final class CommandLine {
  private static final String USAGE =
      """
      Usage: java dev.bose.tools.Main COMMAND [OPTION VALUE]...

      create     writes a new app into the folder --name
      compile    writes bose/java, to compile in place of the sources, and bose/resources
      dev        serves the app, and reloads it after each edit
      jar        builds the app into one runnable jar
      export     builds the app into a static site

      """
          + Options.HELP;

  private CommandLine() {}

  /** Runs it as if in the folder {@code current}. */
  public static void run(Path current, List<String> arguments, Consumer<String> console)
      throws IOException, InterruptedException {
    if (arguments.isEmpty()) {
      throw new Failure(USAGE);
    }
    Options options = new Options(current, arguments.subList(1, arguments.size()));
    Launch launch = new Launch(options.all("--jvm"), Map.of());
    switch (arguments.get(0)) {
      case "help", "--help", "-h" -> console.accept(USAGE);
      case "create" -> Create.run(options.directory(), options.text("--name"), console);
      case "compile" -> {
        try (Generator generator = new Generator(options.project(), false)) {
          generator.run();
        }
      }
      case "dev" ->
          new DevServer(options.project(), console)
              .run(launch, options.text("--host", DevServer.LOOPBACK), options.text("--port"));
      case "jar" -> jar(options, console);
      case "export" -> {
        Project project = options.project();
        Export.run(project, build(project), launch, options.target().resolve("site"), console);
      }
      default -> throw new Failure("There is no command " + arguments.get(0) + ".\n" + USAGE);
    }
  }

  private static void jar(Options options, Consumer<String> console) throws IOException {
    Project project = options.project();
    List<Path> classPath = build(project);
    String main = MainClass.find(project.mainClass(), ClassFile.readAll(classPath.get(0)).values());
    String name = options.text("--name", String.valueOf(project.directory().getFileName()));
    Path jar = options.target().resolve(name + ".jar");
    RunnableJar.write(jar, classPath, main, Map.of());
    console.accept("Run it with: java -jar " + jar);
  }

  /** Builds for production, and gives the class path with the app's classes first. */
  private static List<Path> build(Project project) throws IOException {
    try (Generator generator = new Generator(project, false);
        IncrementalJavac javac = new IncrementalJavac(project, generator)) {
      generator.run();
      javac.compile();
      List<Path> classPath = new ArrayList<>(List.of(javac.classes(), generator.resources()));
      classPath.addAll(project.resourceRoots());
      classPath.addAll(project.runtimePath());
      return classPath;
    }
  }
}
