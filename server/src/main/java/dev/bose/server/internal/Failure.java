package dev.bose.server.internal;

import java.util.HexFormat;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An exception that is in the log under an id, which is all that the visitor learns of it. */
public record Failure(Throwable cause, String id) {
  private static final Logger LOG = LoggerFactory.getLogger("dev.bose");

  /** A redirect thrown in a task that the page waited for still means a redirect. */
  public static Throwable unwrap(Throwable thrown) {
    Throwable cause = thrown.getCause();
    boolean wrapper = thrown instanceof CompletionException || thrown instanceof ExecutionException;
    return wrapper && cause != null ? unwrap(cause) : thrown;
  }

  public static Failure log(Exchange exchange, Throwable cause) {
    String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 12);
    LOG.error("Error {} in {} {}", id, exchange.context().method(), exchange.path(), cause);
    Tooling.installed().failed(exchange, cause);
    return new Failure(cause, id);
  }
}
