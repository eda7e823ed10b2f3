package bench.http;

import bench.report.Report;
import bench.report.Same;
import bench.report.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;

/** Requests a second, start-up and memory, beside the peers and Javalin serving constant bytes. */
public final class Serving {
  private static final int ROUNDS = 5;
  private static final int LOADS = 9;

  private Serving() {}

  /** Gives Javalin the very bytes that Bose sends. */
  private static void saveConstants() throws IOException, InterruptedException {
    try (Server bose = Server.start("Bose", "counter")) {
      Files.writeString(Path.of("target/counter"), bose.get("/counter"));
      Files.writeString(Path.of("target/rows"), bose.get("/rows"));
    }
  }

  public static void throughput(Report report) throws IOException, InterruptedException {
    saveConstants();
    throughput(report, "counter", List.of("Bose", "Javalin", "Marko", "Qwik"));
    throughput(report, "rows", List.of("Bose", "Marko", "Javalin", "Qwik"));
  }

  /** The servers take turns, so that a slow spell of the machine hits them all. */
  private static void throughput(Report report, String page, List<String> names)
      throws IOException, InterruptedException {
    Table.Row row = report.table("Over HTTP", names).row(page, "requests/s");
    row.chart();
    Same same = new Same();
    List<Server> servers = new ArrayList<>();
    try {
      for (String name : names) {
        Server server = Server.start(name, page);
        servers.add(server);
        same.check(page, name, Jsoup.parse(server.get("/" + page)).body().text().replace(" ", ""));
        boolean node = name.equals("Marko") || name.equals("Qwik");
        Wrk.warmUp(server.url("/" + page), node ? 3 : 20);
      }
      for (int round = 0; round < LOADS; round++) {
        for (Server server : servers) {
          row.put(server.name(), Wrk.load(server.url("/" + page), 2).perSecond());
        }
      }
    } finally {
      servers.forEach(Server::close);
    }
  }

  public static void footprint(Report report) throws IOException, InterruptedException {
    saveConstants();
    List<String> names = List.of("Bose", "Javalin", "Marko", "Qwik");
    Table table = report.table("Starting", names);
    Table.Row time = table.row("from the command to the first page", "ms");
    Table.Row resident = table.row("resident memory when idle", "MB");
    for (int round = 0; round < ROUNDS; round++) {
      for (String name : names) {
        long start = System.nanoTime();
        try (Server server = Server.start(name, "counter")) {
          server.get("/counter");
          time.put(name, (System.nanoTime() - start) / 1e6);
          Thread.sleep(300);
          resident.put(name, Server.megabytes(server.process().toHandle(), "VmRSS"));
        }
      }
    }
    heapUnderLoad(report);
  }

  private static void heapUnderLoad(Report report) throws IOException, InterruptedException {
    Table.Row heap =
        report
            .table("After requests", List.of("1100000", "100000"))
            .row("Bose's heap in use", "MB");
    try (Server bose = Server.start("Bose", "counter")) {
      long served = 0;
      for (int goal : new int[] {100_000, 1_100_000}) {
        while (served < goal) {
          served += Wrk.load(bose.url("/counter"), 1).requests();
        }
        heap.put(Integer.toString(goal), bose.heapMegabytes());
      }
    }
  }
}
