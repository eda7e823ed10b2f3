package dev.bose.tools.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.Folders;
import dev.bose.tools.internal.Project;
import dev.bose.tools.internal.app.ErrorReport;
import dev.bose.tools.internal.app.Message;
import dev.bose.tools.internal.build.ClassPathFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The app in a JVM of its own, with the classes of {@code internal.app} added. */
final class AppProcess implements AutoCloseable {
  private final Process process;
  private final PrintStream input;
  private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();

  /**
   * Starts it. When it ends, a last {@link Message.Kind#FAILED} says so.
   *
   * @param main a class of {@code internal.app}, and its arguments
   * @param console receives the lines that the app prints
   */
  AppProcess(
      Project project,
      List<Path> classPath,
      Launch launch,
      List<String> main,
      Consumer<String> console)
      throws IOException {
    List<Path> fullPath = new ArrayList<>(classPath);
    fullPath.add(toolsLocation());
    // It starts sooner without the optimising compiler. The user's options can override that.
    List<String> options = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1"));
    if (project.javacOptions().contains("--enable-preview")) {
      options.add("--enable-preview");
    }
    options.add("-D" + ErrorReport.SOURCES + "=" + Folders.join(project.sourceRoots()));

    // Windows limits the length of a command, and a class path can exceed that.
    Charset system = Charset.forName(System.getProperty("native.encoding"));
    Path pathFile = project.work().resolve(main.get(0) + ".options");
    Folders.write(pathFile, ("-cp " + quote(Folders.join(fullPath))).getBytes(system));

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(launch.jvmOptions());
    command.add("@" + pathFile);
    command.addAll(main);
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.directory().toFile());
    builder.environment().putAll(launch.environment());
    process = builder.redirectErrorStream(true).start();
    input = new PrintStream(process.getOutputStream(), false, UTF_8);
    Thread reader = new Thread(() -> read(console), "bose-app-output");
    reader.setDaemon(true);
    reader.start();
  }

  /** Fails with advice, where starting the app would fail with a missing class. */
  static void requireServer(Project project) throws IOException {
    List<String> found = new ArrayList<>();
    ClassPathFiles.read(
        project.runtimePath(),
        "dev/bose/server/BosePlugin.class"::equals,
        (name, content) -> found.add(name));
    if (found.isEmpty()) {
      throw new Failure("The app cannot be served. Add dev.bose:bose-server to its dependencies.");
    }
  }

  private static String quote(String argument) {
    return '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static Path toolsLocation() {
    try {
      return Path.of(Message.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private void read(Consumer<String> console) {
    try (BufferedReader output = process.inputReader()) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        Message message = Message.read(line);
        if (!line.startsWith(Message.MARK)) {
          console.accept(message == null ? line : line.substring(0, line.indexOf(Message.MARK)));
        }
        if (message != null) {
          messages.add(message);
        }
      }
    } catch (IOException e) {
      process.destroy();
    }
    messages.add(
        new Message(
            Message.Kind.FAILED,
            "The app ended with exit code "
                + process.onExit().join().exitValue()
                + ". Its main method must start Javalin with a BosePlugin, and leave it running."));
  }

  void send(Message.Kind kind, String text) {
    new Message(kind, text).writeTo(input);
  }

  /** The app's next message, or null if none comes in that time. */
  @Nullable Message receive(long millis) throws InterruptedException {
    return messages.poll(millis, TimeUnit.MILLISECONDS);
  }

  /** Ends it, letting its shutdown hooks run if they are quick. */
  @Override
  public void close() {
    input.close();
    process.onExit().completeOnTimeout(process, 3, TimeUnit.SECONDS).join();
    process.destroyForcibly().onExit().join();
  }
}
