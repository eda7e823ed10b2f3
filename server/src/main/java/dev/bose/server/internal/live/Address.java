package dev.bose.server.internal.live;

import org.jspecify.annotations.Nullable;

/**
 * Which value a server signal stands for.
 *
 * @param timeToLive in milliseconds after each write; 0 for ever
 */
record Address(Kind kind, String key, long timeToLive) {
  private static final int MAX_KEY = 512;

  enum Kind {
    SHARED,
    SESSION,
    EVENTS
  }

  Address {
    if (key.length() > MAX_KEY
        || key.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
      throw new IllegalArgumentException(
          "A key must be valid text of at most " + MAX_KEY + " characters.");
    }
  }

  /** The key in the store; null for a session value of a visitor who has no session. */
  @Nullable String storeKey(@Nullable String session) {
    return switch (kind) {
      case SHARED -> "shared:" + key;
      case EVENTS -> "events:" + key;
      case SESSION -> session == null ? null : "session:" + session + ":" + key;
    };
  }

  @Override
  public String toString() {
    return switch (kind) {
          case SHARED -> "The shared value";
          case SESSION -> "The session value";
          case EVENTS -> "The event";
        }
        + " \""
        + key
        + "\"";
  }
}
