package bench;

import dev.bose.server.BosePlugin;
import io.javalin.Javalin;
import java.lang.management.ManagementFactory;
import java.util.List;

/** Runs the benchmarks that the arguments name, or all. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws Exception {
    List<String> wanted = List.of(arguments);
    if (wanted.contains("serve")) {
      serve();
      return;
    }
    if (wanted.isEmpty() || wanted.contains("rendering")) {
      Rendering.run();
    }
    if (wanted.isEmpty() || wanted.contains("streams")) {
      Streams.run();
    }
  }

  /** The server of {@link Streams}, in a process of its own. */
  private static void serve() {
    Javalin server =
        Javalin.create(
                config -> {
                  config.registerPlugin(new BosePlugin());
                  config.routes.get(
                      "/usage",
                      context -> {
                        ManagementFactory.getMemoryMXBean().gc();
                        long heap =
                            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
                        context.result((heap >> 20) + " MB | " + Thread.activeCount());
                      });
                })
            .start("127.0.0.1", 0);
    System.out.println(server.port());
  }
}
