package dev.bose.internal;

import org.jspecify.annotations.Nullable;

/** Browser code together with the values that it captured. */
public final class Closure {
  private final Code code;
  private final @Nullable Object[] captures;

  public Closure(Code code, @Nullable Object[] captures) {
    this.code = code;
    this.captures = captures;
  }

  public Code code() {
    return code;
  }

  /** The values, boxed, in the order of {@link Code#names()}. */
  public @Nullable Object[] captures() {
    return captures;
  }
}
