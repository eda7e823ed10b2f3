package bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jsoup.Jsoup;

/** Opens 10,000 streams on a server with a 512 MB heap, and times a write until all have it. */
final class Streams {
  private static final int STREAMS = 10_000;
  private static final int WRITES = 9;
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  private Streams() {}

  static void run() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java,
            "-Xmx512m",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "serve");
    builder
        .environment()
        .put("BOSE_DATA_DIR", Files.createTempDirectory(Path.of("."), "data").toString());
    Process server = builder.redirectError(Path.of("server.log").toFile()).start();
    List<Socket> sockets = new ArrayList<>();
    try {
      int port = Integer.parseInt(server.inputReader(StandardCharsets.UTF_8).readLine());
      byte[] request = request(get(port, "/"));
      for (int i = 0; i < STREAMS; i++) {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        sockets.add(socket);
        socket.setSoTimeout(30_000);
        socket.getOutputStream().write(request);
        readUntil(socket, ":\n\n");
      }
      long[] millis = new long[WRITES];
      for (int write = 1; write <= WRITES; write++) {
        long start = System.nanoTime();
        get(port, "/?bump");
        for (Socket socket : sockets) {
          readUntil(socket, "{\"value\":" + write + "}");
        }
        millis[write - 1] = (System.nanoTime() - start) / 1_000_000;
      }
      Arrays.sort(millis);
      System.out.println(
          "\n| Streams | Write to last reader, median | Worst | Heap | Threads |\n|---|---|---|---|---|");
      System.out.printf(
          "| %,d | %d ms | %d ms | %s |%n",
          STREAMS, millis[WRITES / 2], millis[WRITES - 1], get(port, "/usage"));
    } finally {
      server.destroyForcibly();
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
    return ("POST /?_bose HTTP/1.1\r\nHost: 127.0.0.1\r\nBose: live\r\nAccept: text/event-stream\r\nContent-Length: "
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

  private static String get(int port, String path) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)).build();
    return HTTP.send(request, HttpResponse.BodyHandlers.ofString()).body();
  }
}
