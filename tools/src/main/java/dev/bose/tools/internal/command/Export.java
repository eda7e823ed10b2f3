package dev.bose.tools.internal.command;

import dev.bose.compiler.internal.source.Output;
import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.Folders;
import dev.bose.tools.internal.Project;
import dev.bose.tools.internal.app.Message;
import dev.bose.tools.internal.build.ClassFile;
import dev.bose.tools.internal.build.ClassPathFiles;
import dev.bose.tools.internal.build.MainClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Writes a built app as a static site. If it fails, the previous site stays as it was. */
public final class Export {
  private static final String PUBLIC = "public/";
  private static final Pattern HIDDEN = Pattern.compile("/\\.(?!well-known/)");
  private static final long PATIENCE_MILLIS = 30_000;

  private Export() {}

  /** Replaces {@code site}. The first element of {@code classPath} holds the app's own classes. */
  public static void run(
      Project project, List<Path> classPath, Launch launch, Path site, Consumer<String> console)
      throws IOException, InterruptedException {
    AppProcess.requireServer(project);
    String main = MainClass.find(project.mainClass(), ClassFile.readAll(classPath.get(0)).values());
    Path staging = project.work().resolve("export");
    Folders.delete(staging);
    List<String> command = List.of("dev.bose.tools.internal.app.ExportMain", main, staging + "");
    Message outcome;
    try (AppProcess app = new AppProcess(project, classPath, launch, command, console)) {
      for (outcome = app.receive(PATIENCE_MILLIS); outcome == null; ) {
        console.accept(
            "Still waiting for " + main + " to start its BosePlugin and serve its pages");
        outcome = app.receive(PATIENCE_MILLIS);
      }
    }
    if (outcome.kind() != Message.Kind.EXPORTED) {
      throw new Failure(outcome.text());
    }
    ClassPathFiles.read(
        classPath,
        name -> name.startsWith(PUBLIC) && !HIDDEN.matcher(name).find(),
        (name, content) -> add(staging, name.substring(PUBLIC.length()), content));
    ClassPathFiles.read(
        classPath,
        name -> name.startsWith(Output.ASSETS) && !name.endsWith(".br") && !name.endsWith(".gz"),
        (name, content) ->
            add(staging, "_bose/" + name.substring(Output.ASSETS.length()), content));
    // Without this, GitHub Pages leaves out folders whose names start with an underscore.
    add(staging, ".nojekyll", new byte[0]);
    Folders.delete(site);
    Files.move(staging, site);
    String pages = outcome.text();
    console.accept("Exported " + pages + (pages.equals("1") ? " page to " : " pages to ") + site);
  }

  /** Of several files with one name the first wins, as on the server. */
  private static void add(Path site, String name, byte[] content) throws IOException {
    Path file = site.resolve(name).normalize();
    if (file.startsWith(site) && !Files.exists(file)) {
      Folders.write(file, content);
    }
  }
}
