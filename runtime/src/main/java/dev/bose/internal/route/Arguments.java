package dev.bose.internal.route;

import dev.bose.Html;

/** Where the generated call of a route file's method gets its arguments. */
public interface Arguments {
  /** A parameter of the route, converted. */
  <T> T parameter(String name, Class<T> type);

  /** A provided service, or Javalin's context. */
  <T> T service(Class<T> type);

  /** What a layout wraps. */
  Html content();

  /** What the error page is being shown for. */
  Exception failure();

  /** The id under which {@link #failure} was logged. */
  String errorId();
}
