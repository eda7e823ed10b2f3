package bench.http;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What one run of wrk, with one thread, got done. */
record Wrk(long requests, double perSecond) {
  private static final Pattern FIGURES =
      Pattern.compile("(?s)(\\d+) requests in.*Requests/sec:\\s*([\\d.]+)");

  static Wrk load(String url, int seconds) throws IOException {
    return run(url, 16, seconds);
  }

  /** A full load leaves a JVM's compiler so little of two cores that it needs minutes. */
  static void warmUp(String url, int seconds) throws IOException {
    run(url, 1, seconds);
    load(url, seconds);
  }

  private static Wrk run(String url, int connections, int seconds) throws IOException {
    Process wrk =
        new ProcessBuilder("wrk", "-t1", "-c" + connections, "-d" + seconds, "--timeout", "10", url)
            .redirectErrorStream(true)
            .start();
    String output = new String(wrk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher figures = FIGURES.matcher(output);
    if (!figures.find() || output.contains("Non-2xx") || output.contains("Socket errors")) {
      throw new IOException(output);
    }
    return new Wrk(Long.parseLong(figures.group(1)), Double.parseDouble(figures.group(2)));
  }
}
