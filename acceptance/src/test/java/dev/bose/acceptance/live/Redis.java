package dev.bose.acceptance.live;

import dev.bose.acceptance.Programs;
import dev.bose.acceptance.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A Redis of the test's own, on loopback, which keeps its data across restarts. */
final class Redis implements AutoCloseable {
  private static final String CONFIGURATION =
      """
      bind 127.0.0.1
      port %d
      appendonly yes
      """;

  private final int port = ServerProcess.freePort();
  private final Path folder;
  private Process process;

  Redis(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    Files.writeString(folder.resolve("redis.conf"), CONFIGURATION.formatted(port));
    start();
  }

  String url() {
    return "redis://127.0.0.1:" + port;
  }

  void start() throws IOException, InterruptedException {
    Path program =
        Programs.find(List.of("redis-server"))
            .orElseThrow(() -> Programs.missing("redis-server", "is not on the PATH."));
    Path log = folder.resolve("redis.log");
    process =
        new ProcessBuilder(program.toString(), "redis.conf")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    while (!Files.readString(log).contains("Ready to accept connections")) {
      if (!process.isAlive()) {
        throw new AssertionError("Redis did not start:\n" + Files.readString(log));
      }
      Thread.sleep(10);
    }
  }

  /** Asks it to stop, so that it writes its data out first. */
  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
