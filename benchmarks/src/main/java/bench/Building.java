package bench;

import bench.http.Server;
import bench.report.Report;
import bench.report.Table;
import dev.bose.compiler.internal.Build;
import dev.bose.compiler.internal.BuildOptions;
import dev.bose.compiler.internal.BuildResult;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A production build of many pages and of few, each in a new JVM, as under Maven. */
public final class Building {
  private static final String PAGE =
      """
      package app.pages;

      import static dev.bose.Bose.*;

      public final class Page%1$s {
        public static dev.bose.Html page() {
          var count = useSignal(0);
          var add = $(() -> count.set(count.get() + %1$s));
          var s = css$(".wide { width: %1$spx; }");
          return html(\"""
              <h1 class="${s.wide}">Page %1$s</h1>
              <p bose:if="count.get() > %1$s">Twice: ${count.get() * 2}</p>
              <button bose:on:click="add">Add</button>\""");
        }
      }
      """;

  private Building() {}

  static void run(Report report) throws IOException, InterruptedException {
    List<String> counts = List.of("500", "50");
    Table table = report.table("Ten times the pages", counts);
    Table.Row time = table.row("build: time", "s");
    Table.Row memory = table.row("build: peak resident memory", "MB");
    for (String count : counts) {
      Process build =
          Server.java(Building.class, count).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      List<String> figures = build.inputReader(StandardCharsets.UTF_8).lines().toList();
      if (build.waitFor() != 0) {
        throw new IOException("The build of " + count + " pages failed");
      }
      time.put(count, Double.parseDouble(figures.get(0)));
      memory.put(count, Double.parseDouble(figures.get(1)));
    }
  }

  /** Builds that many pages, and prints the seconds and the megabytes that it took. */
  public static void main(String[] count) throws IOException {
    Path project = Files.createTempDirectory(Path.of("target"), "build").toAbsolutePath();
    Path pages = Files.createDirectories(project.resolve("src/app/pages"));
    for (int i = 0; i < Integer.parseInt(count[0]); i++) {
      Files.writeString(pages.resolve("Page" + i + ".java"), PAGE.formatted(i));
    }
    List<Path> classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.contains("bose-runtime") || entry.contains("jspecify"))
            .map(Path::of)
            .toList();
    long start = System.nanoTime();
    BuildResult result =
        Build.run(
            new BuildOptions(
                project,
                List.of(project.resolve("src")),
                classPath,
                StandardCharsets.UTF_8,
                List.of(),
                project.resolve("java"),
                project.resolve("resources"),
                false));
    if (!result.problems().isEmpty()) {
      throw new AssertionError(result.problems());
    }
    System.out.println((System.nanoTime() - start) / 1e9);
    System.out.println(Server.megabytes(ProcessHandle.current(), "VmHWM"));
  }
}
