package dev.bose.server.internal.live;

import dev.bose.Signal;
import dev.bose.internal.Frame;
import dev.bose.internal.RequestScope;
import dev.bose.internal.Tracked;
import dev.bose.server.StoreException;
import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.store.Store.Item;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A shared or session signal. It holds no state of its own, so it may be kept anywhere. A request
 * reads the store once for each key, so that its markup and its state agree.
 */
final class ServerSignal<T extends @Nullable Object> extends Followed
    implements Signal<T>, Tracked {
  private record Seen(long version, @Nullable Object value, long changedAt) {}

  private record Place(Address.Kind kind, String key, java.lang.reflect.Type type) {}

  /** What one request has seen. */
  private static final class Snapshot {
    final Map<Place, Seen> seen = new ConcurrentHashMap<>();
  }

  private final T initial;

  ServerSignal(Address address, Shape<T> shape, T initial) {
    super(address, shape);
    this.initial = initial;
  }

  /** Makes the request read its session's values again, after the session has ended. */
  static void forget(RequestScope scope) {
    scope.attach(Snapshot.class, new Snapshot());
  }

  private Map<Place, Seen> snapshot() {
    RequestScope scope = RequestScope.current();
    if (scope == null) {
      return new ConcurrentHashMap<>();
    }
    if (scope.attachment(Snapshot.class) == null) {
      forget(scope);
    }
    return Objects.requireNonNull(scope.attachment(Snapshot.class)).seen;
  }

  private Place place() {
    return new Place(address.kind(), address.key(), Shapes.type(shape));
  }

  private Seen seen() {
    return snapshot()
        .computeIfAbsent(
            place(),
            unused -> {
              String key = storeKey(false);
              Item item = key == null ? Item.ABSENT : Hub.current().store().read(key);
              return new Seen(item.version(), decode(item), 0);
            });
  }

  private @Nullable String storeKey(boolean writing) {
    if (address.kind() != Address.Kind.SESSION) {
      return address.storeKey(null);
    }
    Sessions session = Sessions.of(Exchange.current("useSession"));
    return address.storeKey(writing ? session.extend() : session.id());
  }

  /** A new object each time, which the caller may change. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The value was written as a T.
  private T decode(Item item) {
    String text = item.text();
    return (T)
        Hub.current()
            .json()
            .read(text == null ? initialText() : text, Shapes.type(shape), address.toString());
  }

  private String encode(T value) {
    return Hub.current().json().write(value, Shapes.type(shape), address.toString());
  }

  @Override
  String initialText() {
    return encode(initial);
  }

  @Override
  long version() {
    return seen().version;
  }

  @Override
  public T get() {
    Frame.current().noteRead(this);
    return peek();
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The snapshot keeps each type apart.
  public T peek() {
    return (T) seen().value;
  }

  @Override
  public long changedAt() {
    return seen().changedAt;
  }

  @Override
  public void set(T value) {
    String text = encode(value);
    write(
        (key, old) -> {
          keepIfUnreadable(key, old);
          return text;
        });
  }

  private void keepIfUnreadable(String key, Item old) {
    try {
      if (old.text() != null) {
        decode(old);
      }
    } catch (StoreException unreadable) {
      Hub.current().keepAside(key, old, unreadable);
    }
  }

  @Override
  public void update(UnaryOperator<T> change) {
    write((key, old) -> encode(change.apply(decode(old))));
  }

  @Override
  public void mutate(Consumer<T> change) {
    update(
        value -> {
          change.accept(value);
          return value;
        });
  }

  private void write(Hub.Change change) {
    Item item =
        Hub.current().write(Objects.requireNonNull(storeKey(true)), address.timeToLive(), change);
    snapshot().put(place(), new Seen(item.version(), decode(item), CLOCK.incrementAndGet()));
  }

  @Override
  public String toString() {
    return String.valueOf(get());
  }
}
