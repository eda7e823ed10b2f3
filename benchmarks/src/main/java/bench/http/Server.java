package bench.http;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A running server, whose process printed its port. */
public record Server(String name, Process process, int port) implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /**
   * Starts a contestant that serves at least that page. Javalin has the bytes that {@link Serving}
   * saved.
   */
  public static Server start(String name, String page) throws IOException {

    ProcessBuilder builder =
        switch (name) {
          case "Bose" -> java(Apps.class);
          case "Javalin" -> java(Apps.class, "target/counter", "target/rows");
          case "Marko" -> node("marko/dist/" + page + "/server/server.js");
          case "Qwik" -> node("qwik/dist/server/server.js");
          default -> throw new IllegalArgumentException(name);
        };
    builder.environment().put("NODE_ENV", "production");
    builder.environment().put("PAGE", page);
    builder
        .environment()
        .put("BOSE_DATA_DIR", Files.createTempDirectory(Path.of("target"), "data").toString());
    Path log = Path.of("target", name + ".log");
    Process process = builder.redirectError(log.toFile()).start();
    String port = process.inputReader(StandardCharsets.UTF_8).readLine();
    if (port == null) {
      throw new IOException(name + " did not start:\n" + Files.readString(log));
    }
    return new Server(name, process, Integer.parseInt(port));
  }

  private static ProcessBuilder node(String script) {
    return new ProcessBuilder("node", script).directory(Path.of("peers").toFile());
  }

  /** The command that runs a main class of the benchmarks with a 512 MB heap. */
  public static ProcessBuilder java(Class<?> main, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var command =
        new ArrayList<>(
            List.of(
                java, "-Xmx512m", "-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  /** A figure of Linux's status of a process, such as {@code VmRSS}, in megabytes. */
  public static double megabytes(ProcessHandle process, String field) throws IOException {
    for (String line : Files.readAllLines(Path.of("/proc/" + process.pid() + "/status"))) {
      if (line.startsWith(field)) {
        return Long.parseLong(line.replaceAll("\\D", "")) / 1024.0;
      }
    }
    throw new IOException("The status of a process has no " + field);
  }

  public String url(String path) {
    return "http://127.0.0.1:" + port + path;
  }

  public String get(String path) throws IOException, InterruptedException {
    var response =
        HTTP.send(
            HttpRequest.newBuilder(URI.create(url(path))).build(),
            HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(name + " answered " + path + " with " + response.statusCode());
    }
    return response.body();
  }

  /** Of a Java server, after a full collection. */
  double heapMegabytes() throws IOException, InterruptedException {
    return Long.parseLong(get("/heap")) / 1048576.0;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
