package dev.bose.server.internal.action;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a form's post without JavaScript ended, on its way to the page that the browser is sent to.
 *
 * @param id the action's
 * @param fingerprint tells the action from others of that id, whose captures differ
 * @param error null after a success
 * @param values what was typed, after a failure
 * @param result the result as {@link Results} stored it
 * @param expires in seconds since 1970
 */
record Receipt(
    String id,
    String fingerprint,
    @Nullable String error,
    Map<String, String> fields,
    Map<String, List<String>> values,
    @Nullable String result,
    long expires) {

  /** A token starts with a keyed hash of all that it holds. */
  static String fingerprint(String token) {
    return token.substring(0, 16);
  }

  Receipt withValues(Map<String, List<String>> kept) {
    return new Receipt(id, fingerprint, error, fields, kept, result, expires);
  }

  /** The same with neither what was typed nor the errors of its fields. */
  Receipt brief() {
    return new Receipt(id, fingerprint, error, Map.of(), Map.of(), result, expires);
  }
}
