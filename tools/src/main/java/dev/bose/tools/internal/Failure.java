package dev.bose.tools.internal;

import org.jspecify.annotations.Nullable;

/**
 * A command cannot go on. The message says why and what to do, and is shown with no stack trace.
 */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Failure(String message) {
    this(message, null);
  }

  public Failure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** The message, which a failure always has. */
  public String text() {
    return String.valueOf(getMessage());
  }
}
