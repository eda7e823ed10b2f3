package dev.bose.server.internal.live;

import dev.bose.internal.RequestScope;
import dev.bose.server.StoreException;
import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.Settings;
import dev.bose.server.internal.security.Secrets;
import dev.bose.server.internal.store.MemoryStore;
import dev.bose.server.internal.store.SqliteStore;
import dev.bose.server.internal.store.Store;
import dev.bose.server.internal.store.Store.Item;
import dev.bose.server.internal.store.StoredJson;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One server's store, and its atomic writes. */
public final class Hub {
  private static final Logger LOG = LoggerFactory.getLogger("dev.bose");

  private static final int GUARD_THREADS = 4;
  private static final String PARKED = "parked:";

  /** For threads that serve no request. The newest is last. */
  private static final Deque<Hub> RUNNING = new ConcurrentLinkedDeque<>();

  /** Gives a key's next text from what it holds. It runs again if another server writes first. */
  @FunctionalInterface
  interface Change {
    String apply(String key, Item old);
  }

  private final Object[] locks = Stream.generate(Object::new).limit(64).toArray();
  private final Fanout fanout = new Fanout(this);
  private final ThreadPoolExecutor guards = guardThreads();
  private final Store store;
  private volatile @Nullable StoredJson json;

  /** Chooses the store from the settings and the environment. */
  public Hub(Settings settings, Path dataFolder) {
    String url = Settings.variable("BOSE_REDIS_URL");
    if (settings.inMemory) {
      store = new MemoryStore(fanout);
    } else {
      store = url == null ? new SqliteStore(dataFolder, fanout) : redis(settings).open(url, fanout);
    }
    RUNNING.add(this);
  }

  /** A guard may wait for a database, which neither the streams nor the requests must do for it. */
  private static ThreadPoolExecutor guardThreads() {
    ThreadPoolExecutor threads =
        new ThreadPoolExecutor(
            GUARD_THREADS,
            GUARD_THREADS,
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(),
            task -> Fanout.daemon(task, "bose-guard"),
            new ThreadPoolExecutor.DiscardPolicy());
    threads.allowCoreThreadTimeOut(true);
    return threads;
  }

  private static Store.Provider redis(Settings settings) {
    Store.Provider provider =
        ServiceLoader.load(Store.Provider.class, settings.loader)
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "BOSE_REDIS_URL is set, but the app lacks the dependency dev.bose:bose-redis."));
    if (Settings.variable("BOSE_SECRET") == null) {
      throw new IllegalStateException(
          "BOSE_REDIS_URL is set, but BOSE_SECRET is not. Give every server the same one.");
    }
    return provider;
  }

  public static Hub of(Exchange exchange) {
    return Objects.requireNonNull(exchange.scope().attachment(Hub.class));
  }

  /** The hub of the calling thread's request, or else of the server that started last. */
  static Hub current() {
    RequestScope scope = RequestScope.current();
    Hub own = scope == null ? null : scope.attachment(Hub.class);
    Hub hub = own == null ? RUNNING.peekLast() : own;
    if (hub == null) {
      throw new IllegalStateException(
          "A shared signal needs a server. Use it after Javalin.create(...), with a BosePlugin registered.");
    }
    return hub;
  }

  Store store() {
    return store;
  }

  Fanout fanout() {
    return fanout;
  }

  /** Runs the guards of open streams. */
  Executor guards() {
    return guards;
  }

  /** Keeps text for a while, where every server that shares the store finds it by the result. */
  public String park(String text, long millis) {
    String name = Secrets.random(12);
    write(PARKED + name, millis, (key, old) -> text);
    return name;
  }

  /** Null if the text has expired, or was parked in another store. */
  public @Nullable String parked(String name) {
    return store.read(PARKED + name).text();
  }

  StoredJson json() {
    StoredJson known = json;
    if (known == null) {
      known = new StoredJson();
      json = known;
    }
    return known;
  }

  /** Lets go of the classes of the build before. */
  public void reloaded() {
    json = null;
  }

  Item write(String key, long timeToLive, Change change) {
    // Threads of this server take turns, so that only other servers can make a write start again.
    synchronized (locks[Math.floorMod(key.hashCode(), locks.length)]) {
      while (true) {
        Item old = store.read(key);
        String text = change.apply(key, old);
        if (text.equals(old.text()) && timeToLive == 0 && old.expires() == 0) {
          return old;
        }
        long now = System.currentTimeMillis();
        // The clock keeps a version from coming round again after its key has expired.
        Item next =
            new Item(
                Math.max(old.version() + 1, now * 1000),
                text,
                timeToLive == 0 ? 0 : now + timeToLive);
        if (store.replace(key, old.version(), next)) {
          return next;
        }
      }
    }
  }

  /** Copies a value that is about to be replaced although it could not be read. */
  void keepAside(String key, Item item, StoreException reason) {
    String aside = "unreadable:" + item.version() + ":" + key;
    store.replace(aside, 0, item);
    LOG.warn(
        "Replacing a value that cannot be read; a copy is kept under the key {}", aside, reason);
  }

  /** Ends the streams, so that the server can stop. */
  public void endStreams() {
    fanout.close();
  }

  public void close() {
    RUNNING.remove(this);
    guards.shutdownNow();
    store.close();
  }
}
