package dev.bose.server.internal.action;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bose.server.internal.Exchange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Carries a receipt across one redirect, sealed, so that any server can answer the next request.
 */
final class ReceiptCookie {
  static final int SECONDS = 60;

  private static final String NAME = "bose-receipt";

  /** Browsers drop a cookie above 4 KB, and proxies often allow 4 KB for all response headers. */
  private static final int MAX_LENGTH = 3200;

  private ReceiptCookie() {}

  /** Holds the mapper, which is slow to make, until there is a cookie to read or write. */
  private static final class Json {
    static final ObjectMapper MAPPER = new ObjectMapper();
  }

  /** Sets the cookie, unless the receipt is too large for one. */
  static boolean write(Exchange exchange, Receipt receipt) throws IOException {
    byte[] json = Json.MAPPER.writeValueAsBytes(receipt);
    String sealed = exchange.site().secrets().sealer().seal(exchange.purpose(NAME), json);
    if (sealed.length() > MAX_LENGTH) {
      return false;
    }
    exchange.setCookie(NAME, sealed, SECONDS);
    return true;
  }

  /** The receipt for this path, if the request has one. The response removes the cookie. */
  static @Nullable Receipt take(Exchange exchange) {
    String sealed = exchange.context().cookie(NAME);
    byte[] json =
        sealed == null
            ? null
            : exchange.site().secrets().sealer().open(exchange.purpose(NAME), sealed);
    if (json == null) {
      return null;
    }
    exchange.setCookie(NAME, "", 0);
    try {
      Receipt receipt = Json.MAPPER.readValue(json, Receipt.class);
      return receipt.expires() < Instant.now().getEpochSecond() ? null : receipt;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
