package dev.bose.acceptance.live;

import dev.bose.acceptance.ServerProcess;
import java.io.IOException;
import java.nio.file.Path;
import redis.embedded.RedisServer;

/** A real Redis on a loopback port, which keeps its data across restarts. */
final class Redis implements AutoCloseable {
  private final int port = ServerProcess.freePort();
  private final Path folder;
  private RedisServer server;

  Redis(Path folder) throws IOException {
    this.folder = folder;
    start();
  }

  String url() {
    return "redis://127.0.0.1:" + port;
  }

  void start() throws IOException {
    server =
        RedisServer.newRedisServer()
            .port(port)
            .bind("127.0.0.1")
            .setting("dir \"" + folder + "\"")
            .setting("appendonly yes")
            .build();
    server.start();
  }

  @Override
  public void close() throws IOException {
    server.stop();
  }
}
