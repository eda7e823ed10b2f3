package dev.bose.internal.action;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** The body of one {@code server$}. The server calls every method inside the request's scope. */
public interface ServerFunction {
  /** The declared type of the argument; {@code Void} if it takes none. Forms are bound to this. */
  Type inputType();

  /** The declared type of the result; {@code Void} if it gives none. */
  Type resultType();

  /**
   * Reads what the browser sent as {@link #inputType}. The text is well-formed JSON within the
   * limits on nesting and on bare numbers; numbers written as strings are still to be checked.
   *
   * @throws IllegalArgumentException if it is not such a value, which gives status 400
   */
  @Nullable Object readInput(String json, Limits limits);

  /** Runs the body with the captures that were given to {@link ActionHost#seal}. */
  @Nullable Object run(String captures, @Nullable Object input) throws Exception;

  /** The result as one JSON value for the browser. */
  String writeResult(@Nullable Object result);
}
