package dev.bose.server;

import dev.bose.ReadSignal;
import org.jspecify.annotations.Nullable;

/**
 * Events for every open page that follows them, from {@link Request#useBroadcast}. They are not
 * stored, so a page that is closed, hidden or offline misses them.
 *
 * <p>As a signal, it holds the latest event: null at first, and always on the server. An {@code
 * effect$} that reads it runs once for each event, equal ones included.
 */
public interface Broadcast<T> extends ReadSignal<@Nullable T> {
  /** Sends an event. Only the server can. */
  void send(T event);
}
