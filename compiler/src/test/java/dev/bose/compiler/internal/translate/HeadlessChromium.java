package dev.bose.compiler.internal.translate;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Runs a batch's programs in the Chromium on the PATH. They need no DOM, so no driver either. */
final class HeadlessChromium {
  private HeadlessChromium() {}

  /** What each program prints, by name. */
  static Map<String, String> run(Batch batch, Path folder)
      throws IOException, InterruptedException {
    var page = new StringBuilder("<!doctype html><meta charset=utf-8><body>");
    for (String name : batch.entries.keySet()) {
      Files.writeString(
          folder.resolve(name + ".js"),
          "document.body.append('[%s '+encodeURIComponent(%s.replace(/\\p{Cs}/gu,'?'))+']')"
              .formatted(name, batch.script(name)));
      page.append("<script src=" + name + ".js></script>");
    }
    Path file = Files.writeString(folder.resolve("index.html"), page);
    Path dump = folder.resolve("dump.html");
    Process browser =
        new ProcessBuilder(
                executable(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                file.toUri().toString())
            .redirectOutput(dump.toFile())
            .redirectError(folder.resolve("errors.log").toFile())
            .start();
    if (!browser.waitFor(3, TimeUnit.MINUTES)) {
      browser.destroyForcibly();
      throw new AssertionError("Chromium did not finish");
    }
    var printed = new HashMap<String, String>();
    for (Matcher result = Pattern.compile("\\[(\\w+) ([^]]*)]").matcher(Files.readString(dump));
        result.find(); ) {
      printed.put(result.group(1), URLDecoder.decode(result.group(2), StandardCharsets.UTF_8));
    }
    return printed;
  }

  private static String executable() {
    Optional<Path> found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(
                path -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(path, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty() && System.getenv("CI") == null) {
      Assumptions.abort("Skipped for want of Chromium. Put `chromium` on the PATH.");
    }
    return found.orElseThrow(() -> new AssertionError("CI needs Chromium on the PATH")).toString();
  }
}
