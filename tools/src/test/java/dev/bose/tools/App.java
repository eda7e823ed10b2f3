package dev.bose.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bose.tools.internal.Folders;
import dev.bose.tools.internal.cli.CommandLine;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A project in a temporary folder, and the commands to run in it. */
final class App {
  /** The tests' own class path, less what an app would not have. */
  private static final String CLASS_PATH =
      Pattern.compile(File.pathSeparator)
          .splitAsStream(System.getProperty("java.class.path"))
          .filter(
              Pattern.compile(
                      "[/\\\\](tools|compiler)[/\\\\]target|bose-compiler|closure-compiler"
                          + "|apache[/\\\\]maven|junit|assertj|bytebuddy|sisu|guice")
                  .asPredicate()
                  .negate())
          .collect(Collectors.joining(File.pathSeparator));

  final Path directory;
  final List<String> console = new CopyOnWriteArrayList<>();

  App(Path parent) throws IOException {
    directory = parent.resolve("my app");
    main("");
  }

  void main(String setUp) throws IOException {
    main("", setUp);
  }

  /** Writes the main class, with further calls on the plugin and on the configuration. */
  void main(String pluginCalls, String setUp) throws IOException {
    write(
        "src/main/java/app/Main.java",
        """
        package app;
        public class Main {
          public static void main(String[] args) {
            var started = java.util.UUID.randomUUID().toString();
            io.javalin.Javalin.create(config -> {
              config.registerPlugin(new dev.bose.server.BosePlugin()%s);
              config.routes.get("/started", context -> context.result(started));
              %s
            }).start();
          }
        }
        """
            .formatted(pluginCalls, setUp));
  }

  /** Writes a class under {@code pages}, whose members start on line 5. */
  void page(String name, String members) throws IOException {
    int slash = name.lastIndexOf('/');
    write(
        "src/main/java/app/pages/" + name + ".java",
        """
        package app.pages%s;
        import static dev.bose.Bose.*;
        import dev.bose.*; import io.javalin.http.Context; import java.util.*;
        public class %s {
        %s
        }
        """
            .formatted(
                slash < 0 ? "" : "." + name.substring(0, slash).replace('/', '.'),
                name.substring(slash + 1),
                members));
  }

  void textPage(String name, String text) throws IOException {
    page(name, "static Html page() { return html(\"<p>" + text + "</p>\"); }");
  }

  /** Saves as careful editors do: into another file, which is then renamed. */
  void write(String name, String text) throws IOException {
    Path draft = directory.resolve(name + "~");
    Folders.write(draft, text.getBytes(UTF_8));
    Files.move(draft, directory.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }

  void run(String... command) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of(command));
    arguments.addAll(List.of("--class-path", CLASS_PATH));
    CommandLine.run(directory, arguments, console::add);
  }
}
