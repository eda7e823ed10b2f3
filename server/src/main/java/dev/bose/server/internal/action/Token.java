package dev.bose.server.internal.action;

import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.route.UrlPath;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What a page hands to the browser so that it can call one action, at that page's path only. */
public record Token(String id, String captures) {
  String seal(Exchange exchange) {
    byte[] message = (id + "\n" + captures).getBytes(StandardCharsets.UTF_8);
    return exchange.site().secrets().sealer().seal(purpose("action", exchange), message);
  }

  static @Nullable Token open(Exchange exchange, String text) {
    byte[] message = exchange.site().secrets().sealer().open(purpose("action", exchange), text);
    if (message == null) {
      return null;
    }
    String[] parts = new String(message, StandardCharsets.UTF_8).split("\n", 2);
    return new Token(parts[0], parts[1]);
  }

  /** Binds sealed text to the request's path, parameter values included. */
  public static String purpose(String kind, Exchange exchange) {
    UrlPath path = UrlPath.parse(exchange.path());
    // Two spellings of a path can have different guards, so the route is bound as well.
    var page = exchange.site().router().page(exchange.path());
    return String.join(
        " ",
        kind,
        exchange.site().basePath().prefix() + (path == null ? exchange.path() : path.canonical()),
        page == null ? "" : page.route().file().pattern());
  }
}
