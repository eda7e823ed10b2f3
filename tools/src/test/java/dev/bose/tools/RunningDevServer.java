package dev.bose.tools;

import dev.bose.tools.internal.Failure;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The dev command on a thread of its own, and a visitor with cookies. */
final class RunningDevServer {
  private static final Pattern URL = Pattern.compile("(?s).*(http://localhost:\\d+)/.*");
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .cookieHandler(new CookieManager())
          .build();
  private final App app;
  private final Thread thread;

  RunningDevServer(App app) {
    this.app = app;
    thread =
        new Thread(
            () -> {
              try {
                app.run("dev", "--port", "0");
              } catch (IOException | InterruptedException | Failure e) {
                app.console.add("Ended: " + e);
              }
            });
    thread.start();
  }

  /** The address that it printed last, if any. */
  String origin() {
    return app.console.stream()
        .map(URL::matcher)
        .filter(Matcher::matches)
        .map(match -> match.group(1))
        .reduce((first, last) -> last)
        .orElse(null);
  }

  HttpResponse<String> await(String path, String text) throws InterruptedException {
    return await(path, response -> response.body().contains(text));
  }

  HttpResponse<String> await(String path, int status) throws InterruptedException {
    return await(path, response -> response.statusCode() == status);
  }

  private HttpResponse<String> await(String path, Predicate<HttpResponse<String>> wanted)
      throws InterruptedException {
    String last = "no address yet";
    Instant deadline = Instant.now().plus(PATIENCE);
    while (Instant.now().isBefore(deadline) && thread.isAlive()) {
      try {
        if (origin() != null) {
          HttpResponse<String> response =
              client.send(
                  HttpRequest.newBuilder(URI.create(origin() + path)).build(),
                  HttpResponse.BodyHandlers.ofString());
          if (wanted.test(response)) {
            return response;
          }
          last = response.statusCode() + " " + response.body();
        }
      } catch (IOException restarting) {
        last = restarting.toString();
      }
      Thread.sleep(50);
    }
    throw new AssertionError(path + " gave " + last + "\n" + String.join("\n", app.console));
  }

  void stop() throws InterruptedException {
    thread.interrupt();
    thread.join();
  }
}
