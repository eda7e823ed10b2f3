package dev.bose.acceptance.deployment;

import dev.bose.acceptance.Programs;
import dev.bose.acceptance.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** An nginx of the test's own, on loopback, with the default settings but for one location. */
final class Nginx implements AutoCloseable {
  private static final String CONFIGURATION =
      """
      daemon off;
      master_process off;
      pid nginx.pid;
      events {}
      http {
        access_log off;
        client_body_temp_path temp;
        proxy_temp_path temp;
        fastcgi_temp_path temp;
        scgi_temp_path temp;
        uwsgi_temp_path temp;
        server {
          listen 127.0.0.1:%d;
          location /shop/ {
            proxy_pass %s;
            proxy_set_header Host $http_host;
          }
        }
      }
      """;

  private final int port = ServerProcess.freePort();
  private final Process process;

  /** Passes {@code /shop/} to {@code upstream}. If that ends in a slash, the prefix is stripped. */
  Nginx(Path folder, String upstream) throws IOException, InterruptedException {
    String program =
        Programs.find(List.of("nginx", "/usr/sbin/nginx"))
            .orElseThrow(() -> Programs.missing("nginx", "is not on the PATH."))
            .toString();
    Path log = folder.resolve("error.log");
    Files.writeString(folder.resolve("nginx.conf"), CONFIGURATION.formatted(port, upstream));
    process =
        new ProcessBuilder(program, "-p", folder + "/", "-c", "nginx.conf", "-e", "stderr")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    // It writes this file once it listens.
    while (!Files.exists(folder.resolve("nginx.pid"))) {
      if (!process.isAlive()) {
        throw new AssertionError("nginx did not start:\n" + Files.readString(log));
      }
      Thread.sleep(10);
    }
  }

  String url(String path) {
    return "http://127.0.0.1:" + port + path;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
