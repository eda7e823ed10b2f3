package dev.bose.server;

import org.jspecify.annotations.Nullable;

/** A shared or session value could not be read or written. What is stored is left as it was. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** An exception whose message says which value, and why. */
  public StoreException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
