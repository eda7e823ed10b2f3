package bench.http;

import bench.report.Report;
import bench.report.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;

/** Opens 10,000 streams on a server with a 512 MB heap, and times a write until all have it. */
public final class Streams {
  private static final int STREAMS = 10_000;
  private static final int WRITES = 9;

  private Streams() {}

  public static void run(Report report) throws IOException, InterruptedException {
    Table table = report.table("10,000 streams", List.of("Bose"));
    Table.Row time = table.row("from a write to the last reader", "ms");
    List<Socket> sockets = new ArrayList<>();
    try (Server server = Server.start("Bose", "shared")) {
      byte[] request = request(server.get("/shared"));
      for (int i = 0; i < STREAMS; i++) {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
        sockets.add(socket);
        socket.setSoTimeout(30_000);
        socket.getOutputStream().write(request);
        readUntil(socket, ":\n\n");
      }
      for (int write = 1; write <= WRITES; write++) {
        long start = System.nanoTime();
        server.get("/shared?bump");
        for (Socket socket : sockets) {
          readUntil(socket, "{\"value\":" + write + "}");
        }
        time.put("Bose", (System.nanoTime() - start) / 1e6);
      }
      table.row("heap in use", "MB").put("Bose", server.heapMegabytes());
    } finally {
      for (Socket socket : sockets) {
        socket.close();
      }
    }
  }

  /** What the page's own script would send, made from the version and the ticket in its state. */
  private static byte[] request(String page) throws IOException {
    JsonNode signal =
        new ObjectMapper()
            .readTree(Jsoup.parse(page).expectFirst("[bose:state]").attr("bose:state"))
            .get("count");
    String body = signal.get(3).asText() + " " + signal.get(5).asText();
    return ("POST /shared?_bose HTTP/1.1\r\nHost: 127.0.0.1\r\nBose: live\r\nAccept: text/event-stream\r\nContent-Length: "
            + body.length()
            + "\r\n\r\n"
            + body)
        .getBytes(StandardCharsets.UTF_8);
  }

  private static void readUntil(Socket socket, String wanted) throws IOException {
    StringBuilder seen = new StringBuilder();
    byte[] buffer = new byte[512];
    while (seen.indexOf(wanted) < 0) {
      int count = socket.getInputStream().read(buffer);
      if (count < 0) {
        throw new IOException("The stream ended after: " + seen);
      }
      seen.append(new String(buffer, 0, count, StandardCharsets.UTF_8));
    }
  }
}
