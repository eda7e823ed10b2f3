package dev.bose.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallHeapTest {
  private static final int MEGABYTES = 300;

  private record Post(String headers, String start) {}

  @Test
  void postsLargerThanTheHeapAreCutShortAndTheServerGoesOn(@TempDir Path data) throws IOException {
    String part = "--b\r\nContent-Disposition: form-data; name=\"f\"";
    List<Post> posts =
        List.of(
            new Post("Bose: call", "token\n\""),
            new Post("Bose: live", "0 "),
            new Post("Content-Type: application/x-www-form-urlencoded", "a="),
            new Post("Content-Type: multipart/form-data; boundary=b", part + "\r\n\r\n"),
            new Post(
                "Content-Type: multipart/form-data; boundary=b",
                part + "; filename=\"f\"\r\n\r\n"));
    var variables =
        Map.of(
            "JAVA_TOOL_OPTIONS",
            "-Xmx128m -XX:+ExitOnOutOfMemoryError",
            "BOSE_DATA_DIR",
            data.toString());
    try (var server = new ServerProcess(TestApp.of("live"), variables)) {
      int port = URI.create(server.url("/")).getPort();
      posts.parallelStream()
          .forEach(
              post ->
                  assertThat(megabytesTaken(port, post)).as(post.headers).isLessThan(MEGABYTES));
      assertThat(server.get("/").join().statusCode()).isEqualTo(200);
    }
  }

  /** Sends a body in chunks, so that no header gives its size away. */
  private static int megabytesTaken(int port, Post post) {
    int sent = 0;
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      OutputStream out = socket.getOutputStream();
      out.write(
          ("POST /?_bose HTTP/1.1\r\nHost: 127.0.0.1\r\nTransfer-Encoding: chunked\r\n"
                  + post.headers
                  + "\r\n\r\n")
              .getBytes(UTF_8));
      out.write(chunk(post.start));
      for (byte[] megabyte = chunk("x".repeat(1 << 20)); sent < MEGABYTES; sent++) {
        out.write(megabyte);
      }
    } catch (IOException closedByTheServer) {
      return sent;
    }
    return sent;
  }

  private static byte[] chunk(String text) {
    return (Integer.toHexString(text.length()) + "\r\n" + text + "\r\n").getBytes(UTF_8);
  }
}
