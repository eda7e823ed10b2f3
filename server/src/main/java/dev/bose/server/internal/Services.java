package dev.bose.server.internal;

import dev.bose.internal.route.RouteFile;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The objects that the app provided, by type. */
public final class Services {
  private final Map<Class<?>, Object> provided = new ConcurrentHashMap<>();

  public <T> void put(Class<T> type, T service) {
    provided.put(type, Objects.requireNonNull(service, () -> "The service " + type + " is null"));
  }

  public <T> T get(Class<T> type) {
    Object service = provided.get(type);
    if (service == null) {
      throw new IllegalStateException("The app asks for " + missing(type));
    }
    return type.cast(service);
  }

  /** A type under which this very object is provided; null if there is none. */
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Class<?> typeOf(Object value) {
    return provided.entrySet().stream()
        .filter(entry -> entry.getValue() == value)
        .<Class<?>>map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  /** Fails now, naming them all, if any file takes a service that is not there. */
  public void check(List<RouteFile> files) {
    String report =
        files.stream()
            .flatMap(
                file ->
                    file.method().services().stream()
                        .filter(type -> type != Context.class && !provided.containsKey(type))
                        .map(type -> file.source() + " takes " + missing(type)))
            .collect(Collectors.joining("\n"));
    if (!report.isEmpty()) {
      throw new IllegalStateException(report);
    }
  }

  private static String missing(Class<?> type) {
    return "a %s, but none was provided. Call provide(%s.class, ...) on the BosePlugin."
        .formatted(type.getName(), type.getSimpleName());
  }
}
