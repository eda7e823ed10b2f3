package dev.bose.internal.signal;

import dev.bose.ReadSignal;
import dev.bose.internal.Closure;
import dev.bose.internal.Frame;
import dev.bose.internal.Resumable;
import dev.bose.internal.Tracked;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A derived signal: it runs when read, and again only if what it read has changed. */
public final class ComputedSignal<T extends @Nullable Object>
    implements ReadSignal<T>, Tracked, Resumable {
  private static final ThreadLocal<List<ComputedSignal<?>>> RUNNING =
      ThreadLocal.withInitial(ArrayList::new);

  private final String name;
  private final Closure closure;
  private final Supplier<T> body;
  private @Nullable List<Tracked> sources;
  private @Nullable T value;
  private long checkedAt;
  private long changedAt;

  ComputedSignal(String name, Closure closure, Supplier<T> body) {
    this.name = name;
    this.closure = closure;
    this.body = body;
  }

  @Override
  public T get() {
    Frame.current().noteRead(this);
    return peek();
  }

  @Override
  @SuppressWarnings("NullAway") // After a refresh the value is whatever the body gave.
  public synchronized T peek() {
    refresh();
    return value;
  }

  @Override
  public synchronized long changedAt() {
    refresh();
    return changedAt;
  }

  private void refresh() {
    List<ComputedSignal<?>> running = RUNNING.get();
    int index = running.indexOf(this);
    if (index >= 0) {
      List<String> names = running.stream().skip(index).map(signal -> signal.name).toList();
      throw new IllegalStateException(
          "Computed signals form a cycle: " + String.join(" -> ", names) + " -> " + name);
    }
    running.add(this);
    try {
      long now = CLOCK.get();
      if (sources == null || Tracked.changedSince(sources, checkedAt)) {
        compute(now);
      }
      checkedAt = now;
    } finally {
      running.remove(running.size() - 1);
    }
  }

  private void compute(long now) {
    Frame frame = Frame.current();
    List<Tracked> outer = frame.reads;
    List<Tracked> reads = new ArrayList<>();
    frame.reads = reads;
    sources = null;
    try {
      T next = body.get();
      // The same mutable object may have been changed in place, which equals cannot show.
      if (!Objects.equals(next, value) || isChangedInPlace(next)) {
        changedAt = now;
      }
      value = next;
      sources = reads;
    } finally {
      frame.reads = outer;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isChangedInPlace(@Nullable Object next) {
    return next != null
        && next == value
        && !(next instanceof String
            || next instanceof Number
            || next instanceof Boolean
            || next instanceof Character
            || next instanceof Enum);
  }

  @Override
  public Closure closure() {
    return closure;
  }

  @Override
  public String toString() {
    return String.valueOf(get());
  }
}
