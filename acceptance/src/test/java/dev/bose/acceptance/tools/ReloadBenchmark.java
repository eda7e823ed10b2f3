package dev.bose.acceptance.tools;

import static dev.bose.acceptance.tools.Workstation.JDK;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Prints the time from saving a file to seeing it in Chromium, in an app of 200 pages, and the
 * memory in use. It is a measurement, so it runs only when named: {@code
 * -Dit.test=ReloadBenchmark}.
 */
class ReloadBenchmark {
  @RegisterExtension final Chromium chromium = new Chromium();

  @Test
  void measure(@TempDir Path folder) throws Exception {
    Workstation user = new Workstation(folder);
    Path app = user.create(JDK, "large");
    Path index = app.resolve("src/main/java/app/pages/Index.java");
    String source = Files.readString(index);
    for (int i = 0; i < 198; i++) {
      String section = "s" + i / 20;
      Files.writeString(
          Files.createDirectories(index.resolveSibling(section)).resolve("P" + i + ".java"),
          source
              .replace("app.pages;", "app.pages." + section + ";")
              .replace("class Index", "class P" + i)
              .replace("+ 1", "+ " + (i + 2))
              .replace("2rem", i + "px"));
    }
    try (Command server = user.maven(app, JDK, "bose:dev")) {
      Page page = chromium.newPage();
      page.navigate(server.url());
      for (int round = 0; round < 4; round++) {
        edit("markup", 25, page, index, i -> source);
        edit("handler", 25, page, index, i -> source.replace("+ 1", "- " + i));
        printMemory(server);
      }
    }
  }

  private static void edit(String what, int count, Page page, Path file, IntFunction<String> text)
      throws Exception {
    long[] millis = new long[count];
    for (int i = 0; i < count; i++) {
      long start = System.nanoTime();
      Files.writeString(file, text.apply(i).replace("Welcome", "Edit" + start));
      page.waitForFunction("text => document.body?.innerText.includes(text)", "Edit" + start);
      millis[i] = (System.nanoTime() - start) / 1_000_000;
    }
    Arrays.sort(millis);
    System.out.printf(
        "%d %s edits: median %d ms, load average %.1f%n",
        count,
        what,
        millis[count / 2],
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
  }

  /** The objects that survive a collection, in Maven's JVM and then in the app's. */
  private static void printMemory(Command server) throws Exception {
    for (long pid : server.pids()) {
      List<String> jcmd = List.of(JDK + "/bin/jcmd", Long.toString(pid), "GC.class_histogram");
      String histogram = new Command(JDK, JDK, jcmd).finish(0).strip();
      long bytes = Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
      System.out.printf("  live heap: %.1f MB%n", bytes / 1e6);
    }
  }
}
