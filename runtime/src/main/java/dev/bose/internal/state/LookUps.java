package dev.bose.internal.state;

import dev.bose.internal.Closure;
import dev.bose.internal.Code;
import dev.bose.internal.RequestScope;
import dev.bose.internal.signal.NamedSignals;
import dev.bose.internal.signal.ValueSignal;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The named signals that code looks up by id. They count among its captures, so that they are sent
 * and a binding starts when one of them changes.
 */
final class LookUps {
  private static final String FACT = "named:";

  private final Facts facts;
  private final IdentityHashMap<Code, List<ValueSignal<?>>> known = new IdentityHashMap<>(8);

  LookUps(Facts facts) {
    this.facts = facts;
  }

  List<ValueSignal<?>> of(Code code) {
    return code.facts().isEmpty() ? List.of() : known.computeIfAbsent(code, this::find);
  }

  /** A closure's captures, and then the signals that its code looks up. */
  @Nullable Object[] after(Closure closure) {
    List<ValueSignal<?>> signals = of(closure.code());
    @Nullable Object[] own = closure.captures();
    @Nullable Object[] all =
        signals.isEmpty() ? own : Arrays.copyOf(own, own.length + signals.size());
    for (int i = 0; i < signals.size(); i++) {
      all[own.length + i] = signals.get(i);
    }
    return all;
  }

  private List<ValueSignal<?>> find(Code code) {
    RequestScope scope = RequestScope.current();
    Set<ValueSignal<?>> found = new LinkedHashSet<>();
    for (String fact : code.facts()) {
      if (scope != null && fact.startsWith(FACT)) {
        NamedSignals named = NamedSignals.of(scope);
        for (ValueSignal<?> signal : named.started(fact.substring(FACT.length()))) {
          found.add(signal);
          Code revivers = named.revivers(signal.id());
          if (revivers != null) {
            facts.add(revivers);
          }
        }
      }
    }
    return List.copyOf(found);
  }
}
