package dev.bose.server.internal.action;

import dev.bose.server.internal.Exchange;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What a page hands to the browser so that it can call one action, at that page's path only. */
public record Token(String id, String captures) {
  String seal(Exchange exchange) {
    byte[] message = (id + "\n" + captures).getBytes(StandardCharsets.UTF_8);
    return exchange.site().secrets().sealer().seal(exchange.purpose("action"), message);
  }

  static @Nullable Token open(Exchange exchange, String text) {
    byte[] message = exchange.site().secrets().sealer().open(exchange.purpose("action"), text);
    if (message == null) {
      return null;
    }
    String[] parts = new String(message, StandardCharsets.UTF_8).split("\n", 2);
    return new Token(parts[0], parts[1]);
  }
}
