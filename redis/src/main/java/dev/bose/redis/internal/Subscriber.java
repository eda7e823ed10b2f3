package dev.bose.redis.internal;

import dev.bose.server.internal.store.Store;
import java.net.URI;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.JedisPubSub;
import redis.clients.jedis.exceptions.JedisException;

/** Listens on the channel of changes, and comes back by itself whenever Redis does. */
final class Subscriber {
  /** Parts a message's topic from its text; a change is a key alone. No key holds it. */
  static final char BEFORE_TEXT = '\0';

  private static final Logger LOG = LoggerFactory.getLogger("dev.bose");
  private static final long RETRY_MILLIS = 500;
  private static final long PING_MILLIS = 5000;

  private final URI url;
  private final String channel;
  private final Store.Listener listener;
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(
          2,
          task -> {
            Thread thread = new Thread(task, "bose-redis");
            thread.setDaemon(true);
            return thread;
          });
  private volatile @Nullable Listening listening;
  private volatile boolean reported;

  @SuppressWarnings("FutureReturnValueIgnored") // Both tasks catch their own failures.
  Subscriber(URI url, String channel, Store.Listener listener) {
    this.url = url;
    this.channel = channel;
    this.listener = listener;
    threads.scheduleWithFixedDelay(this::listen, 0, RETRY_MILLIS, TimeUnit.MILLISECONDS);
    threads.scheduleWithFixedDelay(this::check, PING_MILLIS, PING_MILLIS, TimeUnit.MILLISECONDS);
  }

  private void listen() {
    try (Jedis connection = new Jedis(url)) {
      Listening now = new Listening(connection);
      listening = now;
      if (!threads.isShutdown()) {
        connection.subscribe(now, channel);
      }
    } catch (RuntimeException e) {
      if (!reported && !threads.isShutdown()) {
        LOG.warn("Redis at {}:{} is not available; trying again", url.getHost(), url.getPort(), e);
      }
      reported = true;
    } finally {
      listening = null;
    }
  }

  /** A connection can die without a word, and a subscriber would wait on it for ever. */
  private void check() {
    Listening now = listening;
    try {
      if (now != null && now.awaitingPong) {
        now.connection.disconnect();
      } else if (now != null && now.isSubscribed()) {
        now.awaitingPong = true;
        now.ping();
      }
    } catch (JedisException e) {
      LOG.debug("The subscription is already broken", e);
    }
  }

  void close() {
    threads.shutdownNow();
    Listening now = listening;
    if (now != null) {
      now.awaitingPong = true;
      check();
    }
  }

  private final class Listening extends JedisPubSub {
    final Jedis connection;
    volatile boolean awaitingPong;

    Listening(Jedis connection) {
      this.connection = connection;
    }

    @Override
    public void onSubscribe(String name, int count) {
      reported = false;
      listener.resumed();
    }

    @Override
    public void onPong(String text) {
      awaitingPong = false;
    }

    @Override
    public void onMessage(String name, String message) {
      int split = message.indexOf(BEFORE_TEXT);
      if (split < 0) {
        listener.changed(message);
      } else {
        listener.message(message.substring(0, split), message.substring(split + 1));
      }
    }
  }
}
