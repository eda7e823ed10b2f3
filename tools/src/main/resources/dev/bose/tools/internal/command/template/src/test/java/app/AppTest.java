package app;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.javalin.Javalin;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import org.junit.jupiter.api.Test;

class AppTest {
  @Test
  void homePageHasTheCounter() throws Exception {
    Javalin app = Main.create().start("127.0.0.1", 0);
    try {
      var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + app.port())).build();
      String page = HttpClient.newHttpClient().send(request, BodyHandlers.ofString()).body();
      assertTrue(page.contains("Count:"), page);
    } finally {
      app.stop();
    }
  }
}
