package dev.bose;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An action's failure in words meant for the visitor. When a {@code server$} body throws one, its
 * message and field errors reach the page. Any other exception is logged, and the page learns only
 * the id that it was logged under.
 */
public class ActionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final LinkedHashMap<String, String> fields;

  /** A failure of the action as a whole. */
  public ActionException(String message) {
    this(message, Map.of());
  }

  /** A failure with a message for each field that is wrong, by field name. */
  public ActionException(String message, Map<String, String> fields) {
    super(message);
    this.fields = new LinkedHashMap<>(fields);
  }

  /** A failure of one field, as in {@code field("name", "That name is taken")}. */
  public static ActionException field(String name, String message) {
    return new ActionException(message, Map.of(name, message));
  }

  /** The message for each field that is wrong; empty if the failure is not about fields. */
  public Map<String, String> fields() {
    return Collections.unmodifiableMap(fields);
  }
}
