package dev.bose.redis.internal;

import dev.bose.server.StoreException;
import dev.bose.server.internal.store.Store;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import redis.clients.jedis.RedisClient;
import redis.clients.jedis.exceptions.JedisConnectionException;
import redis.clients.jedis.exceptions.JedisException;

/** Keeps each item in a hash under {@code bose:1:}, and announces each write on one channel. */
final class RedisStore implements Store {
  /** The number is the version of this layout. */
  private static final String PREFIX = "bose:1:";

  private static final String REPLACE =
      """
      local item = redis.call('HMGET', KEYS[1], 'version', 'expires')
      local expired = item[2] and item[2] ~= '0' and tonumber(item[2]) <= tonumber(ARGV[5])
      if ((not expired and item[1]) or '0') ~= ARGV[1] then return 0 end
      redis.call('HSET', KEYS[1], 'version', ARGV[2], 'text', ARGV[3], 'expires', ARGV[4])
      if ARGV[4] == '0' then redis.call('PERSIST', KEYS[1]) else redis.call('PEXPIREAT', KEYS[1], ARGV[4]) end
      redis.call('PUBLISH', ARGV[6], ARGV[7])
      return 1
      """;

  private final RedisClient redis;
  private final String place;
  private final String channel;
  private final Subscriber subscriber;

  RedisStore(URI url, Listener listener) {
    redis = RedisClient.create(url);
    redis.getPool().setMaxTotal(32);
    redis.getPool().setMaxIdle(32);
    redis.getPool().setMaxWait(Duration.ofSeconds(2));
    place = url.getHost() + ":" + url.getPort();
    // Channels span a server's databases, which apps use to keep apart.
    channel = PREFIX + "changes:" + (url.getPath().length() > 1 ? url.getPath().substring(1) : "0");
    subscriber = new Subscriber(url, channel, listener);
  }

  @Override
  public Item read(String key) {
    Supplier<List<String>> fields = () -> redis.hmget(PREFIX + key, "version", "text", "expires");
    List<String> item =
        call(
            () -> {
              try {
                return fields.get();
              } catch (JedisConnectionException stale) {
                // After a restart every idle connection is dead. Only a read is safe to repeat.
                redis.getPool().clear();
                return fields.get();
              }
            });
    return item.get(0) == null
        ? Item.ABSENT
        : new Item(Long.parseLong(item.get(0)), item.get(1), Long.parseLong(item.get(2)))
            .unlessExpired();
  }

  @Override
  public boolean replace(String key, long expected, Item item) {
    List<String> arguments =
        List.of(
            Long.toString(expected),
            Long.toString(item.version()),
            String.valueOf(item.text()),
            Long.toString(item.expires()),
            Long.toString(System.currentTimeMillis()),
            channel,
            key);
    return call(() -> redis.eval(REPLACE, List.of(PREFIX + key), arguments)).equals(1L);
  }

  @Override
  public void publish(String topic, String text) {
    call(() -> redis.publish(channel, topic + Subscriber.BEFORE_TEXT + text));
  }

  private <T> T call(Supplier<T> command) {
    try {
      return command.get();
    } catch (JedisException e) {
      redis.getPool().clear();
      throw new StoreException("Redis at " + place + " is not available: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    subscriber.close();
    redis.close();
  }
}
