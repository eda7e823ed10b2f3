package bench.http;

import dev.bose.server.BosePlugin;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;

/** The main class of the Java servers: Bose, or Javalin alone with the files that it is given. */
public final class Apps {
  private Apps() {}

  public static void main(String[] files) throws IOException {
    byte[][] bodies = new byte[files.length][];
    for (int i = 0; i < files.length; i++) {
      bodies[i] = Files.readAllBytes(Path.of(files[i]));
    }
    Javalin server =
        Javalin.create(
            config -> {
              if (files.length == 0) {
                config.registerPlugin(new BosePlugin());
              }
              for (int i = 0; i < files.length; i++) {
                serveConstant(config, "/" + Path.of(files[i]).getFileName(), bodies[i]);
              }
              config.routes.get("/heap", context -> context.result(Long.toString(heapInUse())));
            });
    System.out.println(server.start("127.0.0.1", 0).port());
  }

  private static void serveConstant(JavalinConfig config, String path, byte[] body) {
    config.routes.get(path, context -> context.contentType("text/html;charset=utf-8").result(body));
  }

  private static long heapInUse() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
