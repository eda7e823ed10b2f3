package dev.bose.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** A signal that can say whether it has changed since it was read. */
public interface Tracked {
  /** Orders writes; it only ever grows. */
  AtomicLong CLOCK = new AtomicLong();

  /** The {@link #CLOCK} time of the last change of value. */
  long changedAt();

  /** Whether any of {@code signals} changed after {@code time}. */
  static boolean changedSince(List<Tracked> signals, long time) {
    if (CLOCK.get() == time) {
      return false;
    }
    for (Tracked signal : signals) {
      if (signal.changedAt() > time) {
        return true;
      }
    }
    return false;
  }
}
