package dev.bose.acceptance.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import dev.bose.server.BosePlugin;
import io.javalin.Javalin;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server's side of a stream, seen by readers that the test controls. */
class StreamsTest {
  /** Enough values of 900 KB to fill the buffers of a connection that nobody reads. */
  private static final int FILLS = 30;

  @RegisterExtension final Chromium chromium = new Chromium();

  private final TestApp app = TestApp.of("live").serve((plugin, config) -> plugin.inMemoryStore());
  private final List<Socket> sockets = new ArrayList<>();

  @AfterEach
  void stop() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
    app.close();
  }

  /** What the page at this path posts to follow its signals. */
  private String tickets(String path, String cookie) {
    Page page = chromium.newPage();
    page.setExtraHTTPHeaders(Map.of("Cookie", cookie));
    String tickets =
        page.waitForRequest(
                request -> request.method().equals("POST"), () -> page.navigate(app.url(path)))
            .postData();
    page.close();
    return tickets;
  }

  /** A stream that the server has confirmed. HTTP/1.0 keeps chunk sizes out of its lines. */
  private BufferedReader follow(String path, String tickets, String cookie) throws IOException {
    Socket socket = new Socket();
    sockets.add(socket);
    socket.setReceiveBufferSize(4096);
    socket.setSoTimeout(20_000);
    socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), app.port()));
    String request =
        String.join(
            "\r\n",
            "POST " + path + "?_bose HTTP/1.0",
            "Bose: live",
            "Accept: text/event-stream",
            "Cookie: " + cookie,
            "Content-Length: " + tickets.length(),
            "",
            tickets);
    socket.getOutputStream().write(request.getBytes(UTF_8));
    BufferedReader stream =
        new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    assertThat(stream.lines().anyMatch(":"::equals)).isTrue();
    return stream;
  }

  private static Stream<String> frames(BufferedReader stream) {
    return stream.lines().filter(line -> line.startsWith("data:"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sign-out", "close"})
  void aGuardThatStartsToRefuseEndsTheStreamBeforeItsNextValue(String change) throws IOException {
    String cookie =
        app.get("/control?sign-in")
            .headers()
            .firstValue("Set-Cookie")
            .orElseThrow()
            .split(";", 2)[0];
    BufferedReader stream = follow("/members", tickets("/members", cookie), cookie);
    app.get("/bump?times=1");
    assertThat(frames(stream).findFirst()).isPresent();

    app.get("/control?" + change, "Cookie", cookie);
    app.get("/bump?times=1");
    assertThat(frames(stream).toList()).isEmpty();
  }

  @Test
  void aSlowReaderSkipsToTheLatestValueAndHoldsUpNobody() throws IOException {
    String tickets = tickets("/", "a=b");
    BufferedReader slow = follow("/", tickets, "a=b");
    BufferedReader quick = follow("/", tickets, "a=b");
    for (int i = 1; i <= FILLS; i++) {
      app.get("/control?fill");
      assertThat(frames(quick).findFirst().orElseThrow().contains("x" + i + "\"")).isTrue();
    }
    long skipped =
        FILLS - 1 - frames(slow).takeWhile(frame -> !frame.contains("x" + FILLS)).count();
    assertThat(skipped).isGreaterThan(FILLS / 2);
    app.get("/bump?times=1");
    assertThat(frames(slow).findFirst()).isPresent();
  }

  @Test
  void aReaderThatFallsFarBehindWithEventsIsDropped() throws IOException {
    String tickets = tickets("/", "a=b");
    BufferedReader slow = follow("/", tickets, "a=b");
    BufferedReader quick = follow("/", tickets, "a=b");
    for (int i = 0; i < FILLS; i++) {
      app.get("/control?fill");
      assertThat(frames(quick).findFirst()).isPresent();
    }
    app.get("/control?flood");
    // One thread serves the streams, so a later one is confirmed only after the flood.
    follow("/", tickets, "a=b");
    assertThat(frames(slow).filter(frame -> frame.contains("yyy")).count()).isZero();
  }

  @Test
  void stoppingEndsEveryStreamAndLogsNothing() throws IOException {
    String tickets = tickets("/", "a=b");
    List<BufferedReader> streams = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      streams.add(follow("/", tickets, "a=b"));
    }
    PrintStream console = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      app.close();
    } finally {
      System.setErr(console);
    }
    assertThat(log.toString(UTF_8)).doesNotContain("WARN", "ERROR");
    streams.forEach(stream -> assertThat(frames(stream).toList()).isEmpty());
  }

  @Test
  void aRedisUrlWithoutTheModuleStopsTheServerFromStarting() {
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    thread.setContextClassLoader(
        new ClassLoader(own) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            return name.endsWith("Store$Provider")
                ? Collections.emptyEnumeration()
                : super.getResources(name);
          }
        });
    System.setProperty("BOSE_REDIS_URL", "redis://127.0.0.1:" + app.port());
    try {
      assertThatThrownBy(() -> Javalin.create(config -> config.registerPlugin(new BosePlugin())))
          .hasMessage(
              "BOSE_REDIS_URL is set, but the app lacks the dependency dev.bose:bose-redis.");
    } finally {
      System.clearProperty("BOSE_REDIS_URL");
      thread.setContextClassLoader(own);
    }
  }
}
