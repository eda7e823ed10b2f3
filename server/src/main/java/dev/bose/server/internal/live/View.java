package dev.bose.server.internal.live;

import dev.bose.internal.Closure;
import dev.bose.internal.Code;
import dev.bose.internal.RequestScope;
import dev.bose.internal.state.Fingerprints;
import dev.bose.internal.state.JsonText;
import dev.bose.internal.state.StateTable;
import dev.bose.internal.state.Use;
import dev.bose.server.internal.store.StoredJson;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How some pages see a value: as which type, and with which of its fields. Equal views share the
 * work of encoding a change.
 *
 * @param route stands for {@code fingerprints}, which follow from it
 */
record View(Ticket ticket, Type type, String route) {
  /** The end of a frame for a stored text, which is null while the store has none. */
  @SuppressWarnings(
      "NullAway") // It misses, in a class file, that a closure's captures may be null.
  String encode(@Nullable String text, StoredJson json, Fingerprints.Key fingerprints) {
    Object value =
        json.read(text == null ? ticket.initial() : text, type, ticket.address().toString());
    StringBuilder out = new StringBuilder();
    RequestScope scope = new RequestScope("");
    scope.attach(Fingerprints.Key.class, fingerprints);
    scope.run(
        () -> {
          StateTable table =
              new StateTable(
                  (html, at) -> {
                    throw new IllegalStateException("Html cannot be stored");
                  });
          Code reader = new Code("", List.of(), ticket.facts(), List.of("value"));
          Use use = table.use(table.root(), new Closure(reader, new Object[] {value}), false);
          table.seal();
          JsonText.quote(out.append(table.root().json()).append(','), use.names());
        });
    return out.toString();
  }
}
