package dev.bose.server.internal.live;

import dev.bose.internal.state.Fingerprints;
import dev.bose.server.internal.store.Store;
import dev.bose.server.internal.store.Store.Item;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries changes to the open streams. One thread owns all of its tables, and reads the store again
 * on each change, so changes that come faster than it can send are merged and none is out of order.
 */
final class Fanout implements Store.Listener {
  private static final Logger LOG = LoggerFactory.getLogger("dev.bose");
  private static final int TICKS_PER_HEARTBEAT = 15;

  /** One signal that one stream follows; {@code index} is its place in the page's request. */
  static final class Subscription {
    final EventStream stream;
    final int index;
    long version;

    Subscription(EventStream stream, int index, long version) {
      this.stream = stream;
      this.index = index;
      this.version = version;
    }
  }

  private record Audience(Fingerprints.Key fingerprints, Set<Subscription> subscriptions) {}

  /** Who follows one key. */
  private static final class Topic {
    final Map<View, Audience> audiences = new HashMap<>();

    /** For a session's pass: the pass that each stream began with. */
    final Map<EventStream, String> passes = new HashMap<>();

    /** When to read the key again though nothing is heard of it; 0 for never. */
    long due;
  }

  private final Hub hub;
  private final Map<String, Topic> topics = new ConcurrentHashMap<>();
  private final Set<String> dirty = ConcurrentHashMap.newKeySet();
  private final Map<EventStream, List<Runnable>> streams = new HashMap<>();
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, task -> daemon(task, "bose-live"), new ThreadPoolExecutor.DiscardPolicy());
  private long ticks = -1;

  Fanout(Hub hub) {
    this.hub = hub;
  }

  static Thread daemon(Runnable task, String name) {
    Thread made = new Thread(task, name);
    made.setDaemon(true);
    made.setContextClassLoader(Fanout.class.getClassLoader());
    return made;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A tick catches its own failures.
  void add(EventStream stream) {
    thread.execute(
        () -> {
          if (ticks < 0) {
            ticks = 0;
            thread.scheduleWithFixedDelay(this::tick, 1, 1, TimeUnit.SECONDS);
          }
          streams.put(stream, new ArrayList<>(2));
        });
  }

  /**
   * Follows a key. Reading it after subscribing is what catches a change since the page rendered.
   */
  void follow(String key, View view, Fingerprints.Key fingerprints, Subscription subscription) {
    thread.execute(
        () -> {
          Map<View, Audience> audiences =
              topics.computeIfAbsent(key, unused -> new Topic()).audiences;
          audiences
              .computeIfAbsent(view, unused -> new Audience(fingerprints, new HashSet<>()))
              .subscriptions
              .add(subscription);
          onEnd(
              subscription.stream,
              key,
              () ->
                  audiences
                      .values()
                      .removeIf(
                          audience ->
                              audience.subscriptions.remove(subscription)
                                  && audience.subscriptions.isEmpty()));
        });
  }

  /** Ends a stream once its session's pass is no longer this one. */
  void guard(String key, EventStream stream, String pass) {
    thread.execute(
        () -> {
          Map<EventStream, String> passes =
              topics.computeIfAbsent(key, unused -> new Topic()).passes;
          passes.put(stream, pass);
          onEnd(stream, key, () -> passes.remove(stream));
        });
  }

  private void onEnd(EventStream stream, String key, Runnable leave) {
    Runnable cleanUp =
        () -> {
          leave.run();
          topics.computeIfPresent(
              key,
              (unused, topic) ->
                  topic.audiences.isEmpty() && topic.passes.isEmpty() ? null : topic);
        };
    List<Runnable> cleanUps = streams.get(stream);
    if (cleanUps == null) {
      cleanUp.run();
    } else {
      cleanUps.add(cleanUp);
      changed(key);
    }
  }

  /** Tells a stream that it now hears everything that it asked for. */
  void confirm(EventStream stream) {
    thread.execute(stream::heartbeat);
  }

  void remove(EventStream stream) {
    thread.execute(
        () -> {
          List<Runnable> cleanUps = streams.remove(stream);
          if (cleanUps != null) {
            cleanUps.forEach(Runnable::run);
          }
        });
  }

  @Override
  public void changed(String key) {
    if (topics.containsKey(key) && !key.startsWith("events:") && dirty.add(key)) {
      thread.execute(() -> refresh(key));
    }
  }

  @Override
  public void resumed() {
    topics.keySet().forEach(this::changed);
  }

  @Override
  public void message(String key, String text) {
    Topic topic = topics.get(key);
    if (topic != null) {
      thread.execute(
          () -> send(topic, -1, text, (to, frame) -> to.stream.sendEvent(to.index, frame)));
    }
  }

  private void refresh(String key) {
    dirty.remove(key);
    Topic topic = topics.get(key);
    if (topic == null) {
      return;
    }
    try {
      Item item = hub.store().read(key);
      topic.due = item.expires();
      topic.passes.forEach(
          (stream, pass) -> {
            if (!Sessions.isCurrent(pass, item)) {
              stream.end();
            }
          });
      send(
          topic,
          item.version(),
          item.text(),
          (to, frame) -> {
            to.version = item.version();
            to.stream.sendLatest(to.index, frame);
          });
    } catch (RuntimeException unavailable) {
      LOG.debug("Cannot read {} for its streams; trying again", key, unavailable);
      topic.due = 1;
    }
  }

  private void send(
      Topic topic, long version, @Nullable String text, BiConsumer<Subscription, byte[]> deliver) {
    topic.audiences.forEach(
        (view, audience) -> {
          try {
            byte[] frame = null;
            for (Subscription subscription : audience.subscriptions) {
              if (subscription.version != version) {
                frame =
                    frame != null
                        ? frame
                        : EventStream.frame(
                            version, view.encode(text, hub.json(), audience.fingerprints));
                deliver.accept(subscription, frame);
              }
            }
          } catch (RuntimeException e) {
            LOG.error("{} cannot be sent to its pages", view.ticket().address(), e);
          }
        });
  }

  private void tick() {
    long now = System.currentTimeMillis();
    topics.forEach(
        (key, topic) -> {
          if (topic.due != 0 && topic.due <= now) {
            changed(key);
          }
        });
    if (++ticks % TICKS_PER_HEARTBEAT == 0) {
      streams.keySet().forEach(EventStream::heartbeat);
    }
  }

  void close() {
    thread.execute(() -> streams.keySet().forEach(EventStream::end));
    thread.shutdown();
    try {
      // The streams must have ended before Jetty takes their requests away.
      thread.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
