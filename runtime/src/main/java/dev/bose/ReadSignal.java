package dev.bose;

import org.jspecify.annotations.Nullable;

/** A value that tells its readers when it changes. */
public interface ReadSignal<T extends @Nullable Object> {
  /** The value. The binding, computed signal or effect that calls this follows later changes. */
  T get();

  /** The value, without following it. */
  T peek();
}
