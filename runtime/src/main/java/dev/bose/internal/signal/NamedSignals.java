package dev.bose.internal.signal;

import dev.bose.Signal;
import dev.bose.internal.Code;
import dev.bose.internal.RequestScope;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One request's named signals and their starting values. */
public final class NamedSignals {
  private final Map<String, @Nullable Object> seeds = new LinkedHashMap<>();
  private final Map<String, ValueSignal<@Nullable Object>> signals = new HashMap<>();
  private final Map<String, Boolean> awaited = new HashMap<>();
  private final Map<String, Code> revivers = new HashMap<>();

  public static NamedSignals of(RequestScope scope) {
    return scope.attachment(NamedSignals.class, NamedSignals::new);
  }

  /** The signal of this id, made on first use. */
  @SuppressWarnings("unchecked")
  public synchronized <T extends @Nullable Object> Signal<T> get(String id, T initial) {
    ValueSignal<@Nullable Object> signal = find(id);
    if (awaited.remove(id) != null) {
      signal.set(initial);
    }
    Object value = signal.peek();
    if (isScalar(initial)
        && value != null
        && initial != null
        && !initial.getClass().isInstance(value)) {
      throw new IllegalStateException(
          "The signal \"%s\" holds a %s, but useSignal asks for a %s. Give both the same type."
              .formatted(id, value.getClass().getName(), initial.getClass().getName()));
    }
    return (Signal<T>) signal;
  }

  /** The signal of this id for a template, which may render before the useSignal that starts it. */
  public synchronized ValueSignal<@Nullable Object> find(String id) {
    ValueSignal<@Nullable Object> signal = signals.get(id);
    if (signal == null) {
      signal = new ValueSignal<@Nullable Object>(seeds.get(id), id);
      signals.put(id, signal);
      if (!seeds.containsKey(id)) {
        awaited.put(id, true);
      }
    }
    return signal;
  }

  /** The signals that have a value in this request, among those of this id; {@code *} is any. */
  public synchronized List<ValueSignal<?>> started(String id) {
    Set<String> ids = new TreeSet<>(signals.keySet());
    if (seeds.containsKey(id)) {
      ids.add(id);
    }
    ids.removeIf(each -> awaited.containsKey(each) || !(id.equals("*") || id.equals(each)));
    return ids.stream().<ValueSignal<?>>map(this::find).toList();
  }

  synchronized void reviveWith(String id, Code code) {
    revivers.put(id, code);
  }

  /** Code whose modules can revive the value of this id; null if the build made none. */
  public synchronized @Nullable Code revivers(@Nullable String id) {
    return revivers.get(id);
  }

  /** Adds starting values. A layout runs after its page, so signals already made take them too. */
  public synchronized void seed(Map<String, ?> values) {
    values.forEach(
        (id, value) -> {
          seeds.put(id, value);
          awaited.remove(id);
          ValueSignal<@Nullable Object> signal = signals.get(id);
          if (signal != null) {
            signal.set(value);
          }
        });
  }

  public synchronized Map<String, @Nullable Object> seeds() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(seeds));
  }

  private static boolean isScalar(@Nullable Object value) {
    return value instanceof Number || value instanceof String || value instanceof Boolean;
  }
}
