package dev.bose.internal.signal;

import dev.bose.ReadSignal;
import dev.bose.Signal;
import dev.bose.internal.Closure;
import dev.bose.internal.Code;
import dev.bose.internal.Frame;
import dev.bose.internal.RequestScope;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the compiler turns the signal functions into. */
public final class Signals {
  private Signals() {}

  /** {@code useSignal}; {@code site} identifies the call in the source. */
  public static <T extends @Nullable Object> Signal<T> create(int site, T initial) {
    return Frame.current().own(site, new ValueSignal<>(initial, null));
  }

  /** {@code useSignal} with an id that browser code looks up; {@code revivers} serve its value. */
  public static <T extends @Nullable Object> Signal<T> named(Code revivers, T initial, String id) {
    NamedSignals signals = NamedSignals.of(RequestScope.require("useSignal with an id"));
    signals.reviveWith(id, revivers);
    return signals.get(id, initial);
  }

  /** {@code computed$}; {@code name} is the variable that holds it, for messages. */
  public static <T extends @Nullable Object> ReadSignal<T> computed(
      String name, Closure closure, Supplier<T> body) {
    return new ComputedSignal<>(name, closure, body);
  }

  /** {@code effect$}. */
  public static void effect(int method, Closure closure) {
    Frame.current().effects.add(new Frame.Effect(method, closure));
  }
}
