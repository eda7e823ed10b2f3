package dev.bose.tools.internal.app;

import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.jspecify.annotations.Nullable;

/**
 * The open pages, and what they should show. A page proves that it came from this server by naming
 * the current version, which is random; so another site cannot read source code from the errors.
 */
public final class Browsers {
  private static final String RELOAD = "";

  private final Set<Session> open = ConcurrentHashMap.newKeySet();
  private volatile String version = UUID.randomUUID().toString();
  private volatile @Nullable String error;

  String version() {
    return version;
  }

  /** The error that keeps the app from serving its newest code, if any. */
  @Nullable String error() {
    return error;
  }

  synchronized void reload() {
    version = UUID.randomUUID().toString();
    error = null;
    open.forEach(session -> session.sendText(RELOAD, Callback.NOOP));
    open.clear();
  }

  synchronized void show(String text) {
    error = text;
    open.forEach(session -> session.sendText(text, Callback.NOOP));
  }

  private synchronized void join(Session session, String seen) {
    if (!version.equals(seen)) {
      session.sendText(RELOAD, Callback.NOOP);
      return;
    }
    open.add(session);
    if (error != null) {
      session.sendText(error, Callback.NOOP);
    }
  }

  /** One page's connection. Jetty requires it to be public. */
  public final class Socket extends Session.Listener.AbstractAutoDemanding {
    @Override
    public void onWebSocketText(String seen) {
      join(getSession(), seen);
    }

    @Override
    public void onWebSocketClose(int status, String reason, Callback callback) {
      open.remove(getSession());
      callback.succeed();
    }

    @Override
    public void onWebSocketError(Throwable cause) {
      // A page that reloads or closes drops its connection without a word.
    }
  }
}
