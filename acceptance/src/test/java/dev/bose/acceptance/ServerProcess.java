package dev.bose.acceptance;

import dev.bose.server.BosePlugin;
import io.javalin.Javalin;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** An app in a JVM of its own, which a test can kill. */
public final class ServerProcess implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final int port = freePort();
  private final ProcessBuilder builder;
  private Process process;

  public static void main(String[] arguments) {
    Javalin.create(config -> config.registerPlugin(new BosePlugin())).start();
    System.out.println("started");
  }

  public ServerProcess(TestApp app, Map<String, String> variables) throws IOException {
    String classPath =
        String.join(
            File.pathSeparator,
            app.output().resolve("classes").toString(),
            app.output().resolve("resources").toString(),
            System.getProperty("java.class.path"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    builder = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", ServerProcess.class.getName());
    builder.environment().putAll(variables);
    builder
        .environment()
        .putAll(Map.of("CLASSPATH", classPath, "HOST", "127.0.0.1", "PORT", "" + port));
    builder.redirectError(
        ProcessBuilder.Redirect.appendTo(app.output().resolve(port + ".log").toFile()));
    start();
  }

  public void start() throws IOException {
    process = builder.start();
    if (!"started".equals(process.inputReader().readLine())) {
      throw new AssertionError("The server did not start: see " + builder.redirectError().file());
    }
  }

  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String url(String path) {
    return "http://127.0.0.1:" + port + path;
  }

  public CompletableFuture<HttpResponse<String>> get(String path) {
    return HTTP.sendAsync(
        HttpRequest.newBuilder(URI.create(url(path))).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** Kills it, as {@code kill -9} does. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
