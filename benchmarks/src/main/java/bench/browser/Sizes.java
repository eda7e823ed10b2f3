package bench.browser;

import bench.http.Server;
import bench.report.Report;
import bench.report.Table;
import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.LoadState;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a visitor downloads, with each file compressed by brotli at quality 11. */
public final class Sizes {
  private Sizes() {}

  public static void run(Report report) throws IOException, InterruptedException {
    Brotli4jLoader.ensureAvailability();
    List<String> names = List.of("Bose", "Marko", "Qwik");
    Table table = report.table("Bytes, in brotli", names);
    Table.Row html = table.row("counter: HTML", "B");
    Table.Row before = table.row("counter: script files before interaction", "B");
    Table.Row all = table.row("counter: HTML and all script", "B");
    Table.Row rows = table.row("rows: HTML", "B");
    Table.Row plainRows = table.row("rows: HTML, uncompressed", "B");
    all.chart();
    rows.chart();
    try (Chromium chromium = new Chromium()) {
      for (String name : names) {
        try (Server server = Server.start(name, "counter")) {
          Page page = chromium.newPage();
          Set<String> scripts = new LinkedHashSet<>();
          page.onRequest(request -> scripts.add(URI.create(request.url()).getPath()));
          page.navigate(server.url("/counter"));
          page.waitForLoadState(LoadState.NETWORKIDLE);
          int pageSize = brotli(server.get("/counter"));
          html.put(name, pageSize);
          before.put(name, scriptSize(server, scripts));
          page.click("button");
          page.waitForSelector("span:text-is('1')");
          all.put(name, pageSize + scriptSize(server, scripts));
          page.close();
        }
        try (Server server = Server.start(name, "rows")) {
          String text = server.get("/rows");
          rows.put(name, brotli(text));
          plainRows.put(name, text.getBytes(StandardCharsets.UTF_8).length);
        }
      }
    }
  }

  private static int scriptSize(Server server, Set<String> paths)
      throws IOException, InterruptedException {
    int total = 0;
    for (String path : paths) {
      total += path.endsWith(".js") ? brotli(server.get(path)) : 0;
    }
    return total;
  }

  private static int brotli(String text) throws IOException {
    return Encoder.compress(
            text.getBytes(StandardCharsets.UTF_8), new Encoder.Parameters().setQuality(11))
        .length;
  }
}
