package dev.bose.testkit.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One visitor's requests to the site under test, and to no other. */
public final class Http {
  private static final int MAX_REDIRECTS = 20;

  private final URI site;
  private final CookieManager cookies = new CookieManager();

  // With no executor's threads in between, answers are read in the order in which they arrive.
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .executor(Runnable::run)
          .cookieHandler(cookies)
          .build();

  public Http(URI site) {
    this.site = site;
  }

  /** Whether a URL lies on the site. */
  boolean serves(URI url) {
    return Objects.equals(url.getScheme(), site.getScheme())
        && Objects.equals(url.getAuthority(), site.getAuthority());
  }

  URI resolve(String path) {
    return site.resolve(path);
  }

  /** Gets a URL or, if there is a body, posts to it; headers are names and values in turn. */
  HttpResponse<String> send(URI url, @Nullable Body body, String... headers) {
    HttpResponse<String> response = once(url, body, headers);
    for (int hops = 0;
        response.statusCode() / 100 == 3 && response.headers().firstValue("Location").isPresent();
        hops++) {
      if (hops == MAX_REDIRECTS) {
        throw new AssertionError(url + " redirects more than " + MAX_REDIRECTS + " times.");
      }
      URI next = response.uri().resolve(response.headers().firstValue("Location").orElseThrow());
      boolean repeats = response.statusCode() >= 307 && response.request().method().equals("POST");
      response = repeats ? once(next, body, headers) : once(next, null);
    }
    return response;
  }

  /** Changes whenever a cookie does. */
  String cookies() {
    return cookies.getCookieStore().getCookies().stream()
        .map(cookie -> cookie.getName() + "=" + cookie.getValue())
        .sorted()
        .collect(Collectors.joining(";"));
  }

  <T> CompletableFuture<HttpResponse<T>> start(
      HttpRequest request, HttpResponse.BodyHandler<T> handler) {
    return client.sendAsync(request, handler);
  }

  HttpRequest request(URI url, @Nullable Body body, String... headers) {
    if (!serves(url)) {
      throw new AssertionError(
          "The page goes to " + url + ", and the test kit stays on " + site + ".");
    }
    HttpRequest.Builder request =
        HttpRequest.newBuilder(url).header("Sec-Fetch-Site", "same-origin");
    if (body != null) {
      request.header("Content-Type", body.type);
      request.POST(HttpRequest.BodyPublishers.ofByteArray(body.bytes));
    }
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    return request.build();
  }

  private HttpResponse<String> once(URI url, @Nullable Body body, String... headers) {
    try {
      return client.send(request(url, body, headers), HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot reach " + url, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while loading " + url, e);
    }
  }
}
