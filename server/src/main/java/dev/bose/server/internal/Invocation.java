package dev.bose.server.internal;

import dev.bose.Html;
import dev.bose.internal.route.Arguments;
import dev.bose.server.internal.route.Match;
import dev.bose.server.internal.route.Parameters;
import io.javalin.http.Context;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The arguments for one call of a page, layout or guard. */
record Invocation(Exchange exchange, Match match, @Nullable Html inner, @Nullable Failure failed)
    implements Arguments {
  @Override
  public <T> T parameter(String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(Parameters.read(match, name, type)));
  }

  @Override
  public <T> T service(Class<T> type) {
    return type == Context.class
        ? type.cast(exchange.context())
        : exchange.site().services().get(type);
  }

  @Override
  public Html content() {
    return Objects.requireNonNull(inner);
  }

  @Override
  public Exception failure() {
    Throwable cause = Objects.requireNonNull(failed).cause();
    return cause instanceof Exception exception ? exception : new RuntimeException(cause);
  }

  @Override
  public String errorId() {
    return Objects.requireNonNull(failed).id();
  }
}
