package dev.bose.internal.signal;

import dev.bose.Signal;
import dev.bose.internal.Frame;
import dev.bose.internal.Tracked;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A writable signal. */
public class ValueSignal<T extends @Nullable Object> implements Signal<T>, Tracked {
  private final @Nullable String id;
  private volatile T value;
  private volatile long changedAt;

  public ValueSignal(T value, @Nullable String id) {
    this.value = value;
    this.id = id;
  }

  /** The id of a named signal. */
  public @Nullable String id() {
    return id;
  }

  @Override
  public T get() {
    Frame.current().noteRead(this);
    return value;
  }

  @Override
  public T peek() {
    return value;
  }

  @Override
  public synchronized void set(T next) {
    if (!Objects.equals(value, next)) {
      value = next;
      changedAt = CLOCK.incrementAndGet();
    }
  }

  @Override
  public synchronized void update(UnaryOperator<T> change) {
    set(change.apply(value));
  }

  @Override
  public synchronized void mutate(Consumer<T> change) {
    change.accept(value);
    changedAt = CLOCK.incrementAndGet();
  }

  @Override
  public long changedAt() {
    return changedAt;
  }

  @Override
  public String toString() {
    return String.valueOf(get());
  }
}
