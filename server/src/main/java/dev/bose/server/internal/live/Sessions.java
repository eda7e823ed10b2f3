package dev.bose.server.internal.live;

import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.security.Secrets;
import dev.bose.server.internal.store.Store;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One request's session. Its cookie seals the session's id and a pass. The store holds a pass only
 * once one has been renewed, so a visitor who writes nothing takes no room there.
 */
public final class Sessions {
  /** How long a cookie, and by default a value, lasts after the last write. */
  static final Duration LIFE = Duration.ofDays(30);

  private static final String COOKIE = "bose-session";
  private static final String FIRST_PASS = "0";

  private final Exchange exchange;
  private @Nullable String id;
  private String pass = FIRST_PASS;
  private boolean sent;

  private Sessions(Exchange exchange) {
    this.exchange = exchange;
    String cookie = exchange.context().cookie(COOKIE);
    byte[] opened = cookie == null ? null : exchange.site().secrets().sealer().open(COOKIE, cookie);
    if (opened != null) {
      String[] parts = new String(opened, StandardCharsets.UTF_8).split(" ", 2);
      Store.Item current = Hub.of(exchange).store().read(passKey(parts[0]));
      if (isCurrent(parts[1], current)) {
        id = parts[0];
        pass = parts[1];
      }
    }
  }

  public static Sessions of(Exchange exchange) {
    synchronized (exchange) {
      Sessions session = exchange.scope().attachment(Sessions.class);
      if (session == null) {
        session = new Sessions(exchange);
        exchange.scope().attach(Sessions.class, session);
        // Whatever the app says, a response that depends on the visitor is not for shared caches.
        exchange.context().res().addHeader("Vary", "Cookie");
      }
      return session;
    }
  }

  /** The key whose change ends the streams of a session. */
  static String passKey(String session) {
    return "pass:" + session;
  }

  synchronized @Nullable String id() {
    return id;
  }

  String pass() {
    return pass;
  }

  /** Whether a stream that began with {@code pass} may go on, given what the store now holds. */
  static boolean isCurrent(String pass, Store.Item stored) {
    return pass.equals(stored.text() == null ? FIRST_PASS : stored.text());
  }

  /** The session's id, after starting one if there is none. */
  synchronized String require() {
    return id == null ? extend() : id;
  }

  /** As {@link #require}, and the cookie's life starts again. */
  synchronized String extend() {
    String session = id == null ? Secrets.random(18) : id;
    id = session;
    if (!sent) {
      send(session);
    }
    return session;
  }

  /** Keeps the values under a new cookie, and makes the old one worthless. */
  public synchronized void renew() {
    String session = id;
    if (session != null) {
      revoke(session);
      send(session);
    }
  }

  /** Makes the cookie worthless, and leaves the values to expire. */
  public synchronized void end() {
    if (id != null) {
      revoke(id);
      id = null;
      pass = FIRST_PASS;
      sent = false;
      exchange.setCookie(COOKIE, "", 0);
      ServerSignal.forget(exchange.scope());
    }
  }

  private void revoke(String session) {
    String next = Secrets.random(9);
    Hub.of(exchange).write(passKey(session), 0, (key, old) -> next);
    pass = next;
  }

  private void send(String session) {
    byte[] message = (session + " " + pass).getBytes(StandardCharsets.UTF_8);
    exchange.setCookie(
        COOKIE, exchange.site().secrets().sealer().seal(COOKIE, message), LIFE.toSeconds());
    sent = true;
  }
}
