package dev.bose.server.internal.action;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bose.server.StoreException;
import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.live.Hub;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries a receipt across one redirect, sealed, so that any server can answer the next request.
 */
final class ReceiptCookie {
  static final int SECONDS = 60;

  private static final Logger LOG = LoggerFactory.getLogger("dev.bose");
  private static final String NAME = "bose-receipt";

  /** Browsers drop a cookie above 4 KB, and proxies often allow 4 KB for all response headers. */
  private static final int MAX_LENGTH = 3200;

  private ReceiptCookie() {}

  /** Holds the mapper, which is slow to make, until there is a cookie to read or write. */
  private static final class Json {
    static final ObjectMapper MAPPER = new ObjectMapper();
  }

  /** What a cookie holds; {@code parked} names a fuller receipt in the store. */
  private record Content(Receipt receipt, @Nullable String parked) {}

  /** Sets the cookie, unless the receipt is too large for one. */
  static boolean write(Exchange exchange, Receipt receipt) throws IOException {
    return set(exchange, new Content(receipt, null));
  }

  /**
   * As {@link #write}, but a receipt that is too large waits in the store, if that can be used. The
   * cookie then holds its errors, for a server that has another store.
   */
  static boolean writeOrPark(Exchange exchange, Receipt receipt) throws IOException {
    if (write(exchange, receipt)) {
      return true;
    }
    String parked;
    try {
      parked = Hub.of(exchange).park(seal(exchange, new Content(receipt, null)), SECONDS * 1000L);
    } catch (StoreException unusable) {
      LOG.warn("A form's text is too large for a cookie, and cannot be stored", unusable);
      return false;
    }
    return set(exchange, new Content(receipt.withValues(Map.of()), parked))
        || set(exchange, new Content(receipt.brief(), parked));
  }

  private static boolean set(Exchange exchange, Content content) throws IOException {
    String sealed = seal(exchange, content);
    if (sealed.length() > MAX_LENGTH) {
      return false;
    }
    exchange.setCookie(NAME, sealed, SECONDS);
    return true;
  }

  private static String seal(Exchange exchange, Content content) throws IOException {
    return exchange
        .site()
        .secrets()
        .sealer()
        .seal(exchange.purpose(NAME), Json.MAPPER.writeValueAsBytes(content));
  }

  /** The receipt for this path, if the request has one. The response removes the cookie. */
  static @Nullable Receipt take(Exchange exchange) {
    Content content = open(exchange, exchange.context().cookie(NAME));
    if (content == null) {
      return null;
    }
    exchange.setCookie(NAME, "", 0);
    Content whole =
        content.parked == null ? null : open(exchange, Hub.of(exchange).parked(content.parked));
    Receipt receipt = (whole == null ? content : whole).receipt;
    return receipt.expires() < Instant.now().getEpochSecond() ? null : receipt;
  }

  private static @Nullable Content open(Exchange exchange, @Nullable String sealed) {
    byte[] json =
        sealed == null
            ? null
            : exchange.site().secrets().sealer().open(exchange.purpose(NAME), sealed);
    try {
      return json == null ? null : Json.MAPPER.readValue(json, Content.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
