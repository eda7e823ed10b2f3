package dev.bose.tools.internal.command;

import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.Project;
import dev.bose.tools.internal.app.DevMain;
import dev.bose.tools.internal.app.Message;
import dev.bose.tools.internal.app.Message.Kind;
import dev.bose.tools.internal.build.ClassFile;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps something listening at the dev server's address: the app while it can run, and otherwise a
 * stand-in that shows why not.
 */
final class DevApp implements AutoCloseable {
  private record Version(String main, Map<String, ClassFile> classes, List<String> routes) {}

  private final Project project;
  private final List<Path> classPath;
  private final Launch launch;
  private final Consumer<String> console;
  private final String host;
  private int port;
  private String url;
  private @Nullable AppProcess process;

  /** What the process runs; null for a stand-in. */
  private @Nullable Version running;

  private boolean listening;
  private boolean mustRestart;

  DevApp(
      Project project,
      List<Path> classPath,
      Launch launch,
      String host,
      int port,
      Consumer<String> console) {
    this.project = project;
    this.classPath = classPath;
    this.launch = launch;
    this.host = host;
    this.port = port;
    this.console = console;
    this.url = "http://localhost:" + port + "/";
  }

  /** Makes the next {@link #serve} start the app afresh. */
  void requireRestart() {
    mustRestart = true;
  }

  /** Serves these classes, and says whether that took no restart. */
  boolean serve(String main, Map<String, ClassFile> classes, List<String> routes)
      throws IOException {
    Version before = running;
    List<List<String>> groups =
        listening && !mustRestart && before != null && before.main().equals(main)
            ? Reloads.plan(before.classes(), classes, main)
            : null;
    running = new Version(main, classes, routes);
    if (groups == null || process == null || before == null) {
      start(DevMain.RUN, main);
      return false;
    }
    process.send(
        Kind.RELOAD,
        groups.stream().map(group -> String.join(" ", group)).collect(Collectors.joining("\n")));
    routes.stream().filter(r -> !before.routes().contains(r)).forEach(r -> say("  + " + r));
    before.routes().stream().filter(r -> !routes.contains(r)).forEach(r -> say("  - " + r));
    return true;
  }

  /** Shows an error in the terminal and in every page, until the next {@link #serve}. */
  void show(String error) throws IOException {
    say("\n" + error.stripTrailing() + "\n");
    (process == null ? start(DevMain.STAND_IN, url) : process).send(Kind.BROKEN, error);
  }

  /**
   * Waits that long for a word from the app, and acts on it.
   *
   * @throws Failure if nothing can listen at the address
   */
  void attend(long millis) throws IOException, InterruptedException {
    Message message = process == null ? null : process.receive(millis);
    if (message == null) {
      return;
    }
    switch (message.kind()) {
      case STARTED -> started(message.text());
      case BUSY -> throw busy(message.text());
      case STALE -> {
        if (running != null) {
          say("The app holds objects from before an edit. Restarting it.");
          start(DevMain.RUN, running.main());
        }
      }
      default -> {
        if (running == null) {
          throw new Failure("The dev server cannot listen at " + url + "\n" + message.text());
        }
        running = null;
        close();
        show(message.text());
      }
    }
  }

  private void started(String address) {
    url = address.replace("//127.0.0.1:", "//localhost:");
    listening = true;
    // Open pages reconnect to the same address, so a port that the system chose must stay.
    if (port == 0) {
      port = URI.create(address).getPort();
    }
    if (running == null) {
      say("Showing this at " + url + " until it is fixed.");
      return;
    }
    List<String> lines = new ArrayList<>(List.of("", "Bose is serving " + url));
    running.routes().forEach(route -> lines.add("  " + route));
    say(String.join("\n", lines) + "\n");
  }

  private static Failure busy(String address) {
    return new Failure(
        "Cannot listen at "
            + address
            + ": the port is already in use, perhaps by another dev server. Stop that program, or"
            + " choose another port with PORT or -Dbose.port. If the app's main method passes a"
            + " port to start(...), change it there.");
  }

  private AppProcess start(String mode, String argument) throws IOException {
    close();
    List<String> main = List.of("dev.bose.tools.internal.app.DevMain", mode, argument);
    Map<String, String> environment = new HashMap<>(launch.environment());
    environment.putAll(Map.of("HOST", host, "PORT", Integer.toString(port)));
    Launch withAddress = new Launch(launch.jvmOptions(), environment);
    process = new AppProcess(project, classPath, withAddress, main, console);
    return process;
  }

  private void say(String text) {
    console.accept(text);
  }

  @Override
  public void close() {
    listening = false;
    mustRestart = false;
    if (process != null) {
      process.close();
      process = null;
    }
  }
}
