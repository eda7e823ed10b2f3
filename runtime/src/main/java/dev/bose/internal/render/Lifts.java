package dev.bose.internal.render;

import dev.bose.Handler;
import dev.bose.Signal;
import dev.bose.internal.Closure;
import dev.bose.internal.LiftedHandler;
import dev.bose.internal.RequestScope;
import dev.bose.internal.signal.NamedSignals;
import org.jspecify.annotations.Nullable;

/** What the compiler puts in place of handlers and signal ids. */
public final class Lifts {
  private Lifts() {}

  public static Handler handler(Closure closure, String modifiers) {
    return new LiftedHandler(closure, modifiers);
  }

  /** The signal that a template names by its id. */
  @SuppressWarnings("unchecked") // The compiler takes the type from the id's useSignal.
  public static <T extends @Nullable Object> Signal<T> named(String id) {
    return (Signal<T>)
        NamedSignals.of(RequestScope.require("A template that names a signal")).find(id);
  }
}
