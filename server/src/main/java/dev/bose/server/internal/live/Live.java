package dev.bose.server.internal.live;

import dev.bose.Signal;
import dev.bose.server.Broadcast;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What {@code useShared}, {@code useSession} and {@code useBroadcast} compile to. */
public final class Live {
  private Live() {}

  public static <T extends @Nullable Object> Signal<T> useShared(
      Shape<T> shape, T initial, String key) {
    return new ServerSignal<>(new Address(Address.Kind.SHARED, key, 0), shape, initial);
  }

  public static <T extends @Nullable Object> Signal<T> useShared(
      Shape<T> shape, T initial, String key, Duration timeToLive) {
    return new ServerSignal<>(
        new Address(Address.Kind.SHARED, key, millis(timeToLive)), shape, initial);
  }

  public static <T extends @Nullable Object> Signal<T> useSession(
      Shape<T> shape, T initial, String key) {
    return useSession(shape, initial, key, Sessions.LIFE);
  }

  public static <T extends @Nullable Object> Signal<T> useSession(
      Shape<T> shape, T initial, String key, Duration timeToLive) {
    return new ServerSignal<>(
        new Address(Address.Kind.SESSION, key, millis(timeToLive)), shape, initial);
  }

  @SuppressWarnings(
      "unused") // The class is there so that javac infers T as it does for the author.
  public static <T> Broadcast<T> useBroadcast(Shape<T> shape, Class<T> type, String key) {
    return new Events<>(new Address(Address.Kind.EVENTS, key, 0), shape);
  }

  private static long millis(Duration timeToLive) {
    if (timeToLive.toMillis() <= 0) {
      throw new IllegalArgumentException(
          "A time to live must be positive, but this one is " + timeToLive);
    }
    return timeToLive.toMillis();
  }
}
