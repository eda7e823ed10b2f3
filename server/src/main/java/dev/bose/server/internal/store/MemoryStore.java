package dev.bose.server.internal.store;

import java.util.HashMap;
import java.util.Map;

/** A store that lasts as long as its server. */
public final class MemoryStore implements Store {
  private final Map<String, Item> items = new HashMap<>();
  private final Listener listener;

  public MemoryStore(Listener listener) {
    this.listener = listener;
  }

  @Override
  public synchronized Item read(String key) {
    return items.getOrDefault(key, Item.ABSENT).unlessExpired();
  }

  @Override
  public synchronized boolean replace(String key, long expected, Item item) {
    if (read(key).version() != expected) {
      return false;
    }
    items.put(key, item);
    listener.changed(key);
    return true;
  }

  @Override
  public void publish(String topic, String text) {
    listener.message(topic, text);
  }

  @Override
  public void close() {}
}
