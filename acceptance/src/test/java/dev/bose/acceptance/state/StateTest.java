package dev.bose.acceptance.state;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import dev.bose.acceptance.Chromium;
import dev.bose.acceptance.TestApp;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What reaches the browser, and what comes back, in the minified build. */
class StateTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  private final TestApp app = TestApp.production("state");

  @Test
  void twoCountersCountSeparately() {
    Page page = chromium.open(app, "/counters");
    page.locator("button").last().dblclick();
    page.locator("button").first().click();
    assertThat(page.locator("button")).hasText(new String[] {"1", "2"});
  }

  @Test
  void aHandlerReadsTheSameString() throws ReflectiveOperationException {
    String text = (String) app.classLoader().loadClass("app.Model").getField("TEXT").get(null);
    Page page = chromium.open(app, "/values");
    page.click("#read");
    assertThat(page.locator("output")).hasText(text.chars().boxed().toList().toString());
  }

  @Test
  void everyKindOfValueComesBackEqualFromAnotherZone() {
    var options = new Browser.NewContextOptions().setTimezoneId("Pacific/Kiritimati");
    Page page = chromium.newContext(options).newPage();
    page.navigate(app.url("/values"));
    page.click("#send");
    assertThat(page.locator("output")).hasText("true true");
  }

  @Test
  void ordersPatternsAndZonesBehaveAlikeOnBothSides() {
    Page page = chromium.open(app, "/behaviour");
    page.click("button");
    assertThat(page.locator("output")).hasText("same same same {inner=[[day], 1]}");
  }

  @Test
  void aParentAndItsChildKeepTheirIdentity() {
    Page page = chromium.open(app, "/cycles");
    page.click("#check");
    assertThat(page.locator("output")).hasText("true true parent");
  }

  @Test
  void aModelsComputedSignalMayCaptureTheModel() {
    Page page = chromium.open(app, "/cycles");
    assertThat(page.locator("p")).hasText("5");
    page.click("#add");
    assertThat(page.locator("p")).hasText("15");
  }

  @Test
  void recordsCompareRightlyWithoutTheirUnreadComponents() {
    Page page = chromium.open(app, "/users");
    Response reply =
        page.waitForResponse(each -> each.url().endsWith("?_bose"), () -> page.click("button"));
    assertThat(page.locator("output")).hasText("Ada 2 true false true false");
    assertThat(app.get("/users").body()).contains("Ada").doesNotContain("hash-");
    assertThat(reply.text()).contains("Ada").doesNotContain("hash-");
  }

  @Test
  void anActionThatOnlyAFormUsesReadsNothingOfItsRecord() {
    Page page = chromium.open(app, "/profile");
    page.click("#count");
    assertThat(page.locator("output")).hasText("Ada3");
    assertThat(app.get("/profile").body()).doesNotContain("hash-");
  }

  @Test
  void anAbortedRequestLeavesNothingOnItsThread()
      throws IOException, InterruptedException, TimeoutException {
    var gate = new Phaser(2);
    // Two of the four threads accept and select, and two serve.
    var threads = new QueuedThreadPool(4, 4, 60_000, 0, null, null);
    try (TestApp small =
        app.serve(
            (plugin, config) -> {
              plugin.provide(Phaser.class, gate);
              config.jetty.threadPool = threads;
              config.jetty.addConnector((server, http) -> loopback(server));
            })) {
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), small.port())) {
        socket.setSoLinger(true, 0);
        socket
            .getOutputStream()
            .write("GET /context?seed HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
        gate.awaitAdvanceInterruptibly(gate.arrive(), 60, TimeUnit.SECONDS);
      }
      gate.arrive();
      for (int i = 0; i < 20; i++) {
        assertThat(small.get("/context").body()).contains("<p>nobody {}</p>");
      }
    }
  }

  private static ServerConnector loopback(Server server) {
    var connector = new ServerConnector(server, 1, 1);
    connector.setHost("127.0.0.1");
    return connector;
  }

  @Test
  void aGenericComponentTakesEachOfItsTypes() {
    Page page = chromium.open(app, "/generic");
    page.click("#dates button");
    page.click("#points button");
    assertThat(page.locator("output")).hasText(new String[] {"2024-01-02", "Point[x=1, y=2.0]"});
    assertThat(app.get("/generic").body()).contains("Ada").doesNotContain("hash-");
  }
}
