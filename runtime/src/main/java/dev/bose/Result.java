package dev.bose;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An action's answer or its failure, from {@link Action#attempt}. */
public sealed interface Result<T extends @Nullable Object> {
  /** The action answered. */
  record Ok<T extends @Nullable Object>(T value) implements Result<T> {}

  /** The action failed, with a message that is fit to show. */
  record Err<T extends @Nullable Object>(String message) implements Result<T> {}

  /** Whether this is an {@link Ok}. */
  default boolean isOk() {
    return this instanceof Ok;
  }

  /** Whether this is an {@link Err}. */
  default boolean isErr() {
    return this instanceof Err;
  }

  /** The result of a function of the answer, or the same failure. */
  default <U extends @Nullable Object> Result<U> map(Function<? super T, ? extends U> change) {
    return flatMap(value -> new Ok<U>(change.apply(value)));
  }

  /** The result that follows from the answer, or the same failure. */
  default <U extends @Nullable Object> Result<U> flatMap(Function<? super T, Result<U>> next) {
    return this instanceof Err<T> err ? new Err<>(err.message()) : next.apply(orElseThrow());
  }

  /** The answer, or {@code other} after a failure. */
  default T orElse(T other) {
    return this instanceof Ok<T> ok ? ok.value() : other;
  }

  /** The answer, or what {@code other} gives after a failure. */
  default T orElseGet(Supplier<? extends T> other) {
    return this instanceof Ok<T> ok ? ok.value() : other.get();
  }

  /**
   * The answer.
   *
   * @throws ActionException after a failure
   */
  default T orElseThrow() {
    if (this instanceof Err<T> err) {
      throw new ActionException(err.message());
    }
    return ((Ok<T>) this).value();
  }
}
