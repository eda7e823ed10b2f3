package dev.bose.tools.internal.command;

import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.Project;
import dev.bose.tools.internal.build.ClassFile;
import dev.bose.tools.internal.build.Generator;
import dev.bose.tools.internal.build.IncrementalJavac;
import dev.bose.tools.internal.build.MainClass;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds and serves an app, and again after every edit, until its thread is interrupted. */
public final class DevServer {
  /** The address to listen at, unless the user chooses another. */
  public static final String LOOPBACK = "127.0.0.1";

  private static final int DEFAULT_PORT = 5173;

  private final Project project;
  private final Consumer<String> console;

  /** Resource roots that did not exist, and so cannot be on the running app's class path. */
  private final List<Path> missingRoots = new ArrayList<>();

  private Generator generator;
  private IncrementalJavac javac;
  private List<String> routes = List.of();
  private Map<String, ClassFile> classes = Map.of();
  private boolean sourcesChanged = true;

  public DevServer(Project project, Consumer<String> console) {
    this.project = project;
    this.console = console;
    this.generator = new Generator(project, true);
    this.javac = new IncrementalJavac(project, generator);
  }

  /** Runs it. A null port stands for the variable {@code PORT}, or else 5173. */
  public void run(Launch launch, String host, @Nullable String port)
      throws IOException, InterruptedException {
    int number = parsePort(port != null ? port : System.getenv("PORT"));
    AppProcess.requireServer(project);
    List<Path> watched = new ArrayList<>(project.sourceRoots());
    watched.addAll(project.resourceRoots());
    watched.addAll(project.runtimePath());
    project.resourceRoots().stream().filter(Files::notExists).forEach(missingRoots::add);
    Watcher watcher = new Watcher(watched);
    try (DevApp app = new DevApp(project, classPath(), launch, host, number, console)) {
      update(app);
      while (true) {
        app.attend(watcher.pauseMillis());
        if (sort(watcher.changes(), app)) {
          update(app);
        }
      }
    } finally {
      closeCompilers();
    }
  }

  private void closeCompilers() throws IOException {
    generator.close();
    javac.close();
  }

  private static int parsePort(@Nullable String text) {
    if (text == null || text.isBlank()) {
      return DEFAULT_PORT;
    }
    if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 65535) {
      throw new Failure("The port must be a number from 0 to 65535, but it is: " + text);
    }
    return Integer.parseInt(text);
  }

  private List<Path> classPath() throws IOException {
    // The JVM passes over a folder that is missing when it first looks.
    List<Path> classPath = new ArrayList<>();
    classPath.add(Files.createDirectories(javac.classes()));
    classPath.add(Files.createDirectories(generator.resources()));
    classPath.addAll(project.resourceRoots());
    classPath.addAll(project.runtimePath());
    return classPath;
  }

  /** Notes what the changed files call for, and says whether any of them matters. */
  private boolean sort(Set<Path> changed, DevApp app) throws IOException {
    boolean matters = false;
    for (Path file : changed) {
      if (isUnder(project.sourceRoots(), "", file) && file.toString().matches(".*\\.(java|md)")) {
        sourcesChanged = true;
        matters = true;
      } else if (isUnder(project.resourceRoots(), "", file)) {
        // The app reads its other resources, such as settings, when it starts.
        if (!isUnder(project.resourceRoots(), "public", file)
            || missingRoots.removeIf(file::startsWith)) {
          app.requireRestart();
        }
        matters = true;
      } else if (isUnder(project.runtimePath(), "", file)) {
        closeCompilers();
        generator = new Generator(project, true);
        javac = new IncrementalJavac(project, generator);
        sourcesChanged = true;
        app.requireRestart();
        matters = true;
      }
    }
    return matters;
  }

  private static boolean isUnder(List<Path> roots, String folder, Path file) {
    return roots.stream().anyMatch(root -> file.startsWith(root.resolve(folder)));
  }

  private void update(DevApp app) throws IOException {
    long start = System.nanoTime();
    try {
      if (sourcesChanged) {
        Map<String, String> relinked = generator.relinked();
        routes = generator.run();
        if (!generator.relinked().equals(relinked)) {
          app.requireRestart();
        }
        classes = javac.compile();
        sourcesChanged = false;
      }
      if (app.serve(MainClass.find(project.mainClass(), classes.values()), classes, routes)) {
        console.accept("Reloaded in " + (System.nanoTime() - start) / 1_000_000 + " ms");
      }
    } catch (Failure e) {
      app.show(e.text());
    } catch (IOException | RuntimeException | StackOverflowError | AssertionError e) {
      // Neither a file that vanishes while it is read nor a compiler bug should end the session.
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      app.show("The build failed unexpectedly. Save a file to try again.\n" + trace);
    }
  }
}
