package dev.bose;

import org.jspecify.annotations.Nullable;

/**
 * A signal whose value comes from actions, from {@link Bose#resource$}. While a new value is on its
 * way, and after a failure, it keeps the last one; that is null if the very first run failed.
 */
public interface Resource<T extends @Nullable Object> extends ReadSignal<T> {
  /** Whether this resource, or one that it is derived from, is waiting for an answer. */
  ReadSignal<Boolean> pending();

  /** Why this resource, or one that it is derived from, last failed; null if none did. */
  ReadSignal<@Nullable String> error();
}
