package dev.bose.acceptance;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CLI;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The JVM's one Chromium: from the PATH, or else the one that Playwright downloads. */
final class BrowserProcess {
  /** Only a failing test waits this long, so it allows for a busy machine. */
  static final int PATIENCE_MILLIS = 20_000;

  private static final List<String> NAMES = List.of("chromium", "chromium-browser", "chromium.exe");

  private static Browser browser;
  private static String failure;

  private BrowserProcess() {}

  static synchronized Browser get() {
    if (browser == null && failure == null) {
      try {
        browser = launch();
      } catch (IOException | InterruptedException | RuntimeException e) {
        failure = e.toString();
        System.err.println("No Chromium could be started, so the browser tests cannot run: " + e);
      }
    }
    if (browser != null) {
      return browser;
    }
    if (System.getenv("CI") != null) {
      throw new AssertionError(
          "The browser tests need Chromium, and CI may not skip them: " + failure);
    }
    return Assumptions.abort("Skipped for want of Chromium. Put `chromium` on the PATH.");
  }

  private static Browser launch() throws IOException, InterruptedException {
    var options =
        new BrowserType.LaunchOptions()
            .setIgnoreDefaultArgs(List.of("--disable-back-forward-cache"));
    Optional<Path> installed = onPath();
    if (installed.isPresent()) {
      options.setExecutablePath(installed.get());
    } else {
      download();
      // The headless shell, which is the default, has no back/forward cache.
      options.setChannel("chromium");
    }
    // Left to itself Playwright would download three browsers.
    Playwright playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    return playwright.chromium().launch(options);
  }

  private static Optional<Path> onPath() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static void download() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Path log = Path.of("target", "chromium-download.log");
    Process install =
        new ProcessBuilder(
                java, "-cp", classPath, CLI.class.getName(), "install", "--no-shell", "chromium")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (install.waitFor() != 0) {
      throw new IOException("Playwright could not download Chromium; see " + log.toAbsolutePath());
    }
  }
}
