package dev.bose;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A signal that can be written. */
public interface Signal<T extends @Nullable Object> extends ReadSignal<T> {
  /** Replaces the value. An equal value notifies nobody. */
  void set(T value);

  /** Replaces the value with a function of it. */
  void update(UnaryOperator<T> change);

  /** Changes the value in place, then notifies its readers. */
  void mutate(Consumer<T> change);
}
