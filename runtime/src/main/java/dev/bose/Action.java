package dev.bose;

import org.jspecify.annotations.Nullable;

/**
 * Code that stays on the server and can be called from the browser, from {@link
 * Bose#server$(Body)}. {@code I} is {@link Void} if it takes nothing, {@code O} if it gives
 * nothing.
 */
public interface Action<I extends @Nullable Object, O extends @Nullable Object> {
  /**
   * Runs the body and gives its answer. In the browser, only the calling handler waits.
   *
   * @throws ActionException if the body fails or the server cannot be reached
   */
  O call(I input);

  /** As {@link #call(Object)}, with no argument. */
  O call();

  /** As {@link #call(Object)}, but a failure is a value. */
  Result<O> attempt(I input);

  /** As {@link #attempt(Object)}, with no argument. */
  Result<O> attempt();

  /** Whether a call from the browser is under way. */
  ReadSignal<Boolean> pending();

  /** The answer to the latest call; null before the first, and after one that failed. */
  ReadSignal<@Nullable O> result();

  /** Why the latest call failed; null if it did not. */
  ReadSignal<@Nullable String> error();

  /** What the latest call found wrong with one field of its input; null if nothing. */
  ReadSignal<@Nullable String> error(String field);

  /** A body that takes an argument and gives nothing. */
  @FunctionalInterface
  interface VoidBody<I extends @Nullable Object> {
    /** Runs on the server. */
    void run(I input) throws Exception;
  }

  /** A body that takes an argument and gives an answer. */
  // Being a subtype makes javac choose it for `x -> f(x)`, which would otherwise be ambiguous.
  @FunctionalInterface
  interface Body<I extends @Nullable Object, O extends @Nullable Object> extends VoidBody<I> {
    /** Runs on the server. */
    O answer(I input) throws Exception;

    @Override
    default void run(I input) throws Exception {
      answer(input);
    }
  }

  /** A body that takes nothing and gives nothing. */
  @FunctionalInterface
  interface Task {
    /** Runs on the server. */
    void run() throws Exception;
  }

  /** A body that takes nothing and gives an answer. */
  @FunctionalInterface
  interface Query<O extends @Nullable Object> extends Task {
    /** Runs on the server. */
    O answer() throws Exception;

    @Override
    default void run() throws Exception {
      answer();
    }
  }
}
