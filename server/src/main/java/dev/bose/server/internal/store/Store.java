package dev.bose.server.internal.store;

import org.jspecify.annotations.Nullable;

/** Text by key, and messages to all servers. Every method may throw a {@code StoreException}. */
public interface Store extends AutoCloseable {
  /**
   * What a key holds.
   *
   * @param version differs after every write; 0 if the key holds nothing
   * @param expires in milliseconds since 1970; 0 for never
   */
  record Item(long version, @Nullable String text, long expires) {
    public static final Item ABSENT = new Item(0, null, 0);

    /** This item, or {@link #ABSENT} once it has expired. */
    public Item unlessExpired() {
      return expires != 0 && expires <= System.currentTimeMillis() ? ABSENT : this;
    }
  }

  /** Hears of writes and messages from every server. Its methods must not block. */
  interface Listener {
    void changed(String key);

    void message(String topic, String text);

    /** Any key may have changed unheard. */
    void resumed();
  }

  /** Opens the store that a URL names. Found with {@code ServiceLoader}. */
  interface Provider {
    Store open(String url, Listener listener);
  }

  Item read(String key);

  /** Durably replaces the item, if the key still has the version {@code expected}. */
  boolean replace(String key, long expected, Item item);

  void publish(String topic, String text);

  @Override
  void close();
}
