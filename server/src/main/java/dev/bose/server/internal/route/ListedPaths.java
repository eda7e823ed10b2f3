package dev.bose.server.internal.route;

import dev.bose.internal.route.Arguments;
import dev.bose.internal.route.RouteFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The paths at which a static export visits a page. */
public final class ListedPaths {
  private ListedPaths() {}

  /** The encoded paths; null for a page that has parameters and no {@code paths()} method. */
  public static @Nullable List<String> of(Route route, Arguments arguments) throws Exception {
    List<String> names =
        route.segments().stream().filter(Route::isParameter).map(Route::nameOf).toList();
    if (names.isEmpty()) {
      return List.of(fill(route, List.of()));
    }
    RouteFile.Method method = route.file().paths();
    if (method == null) {
      return null;
    }
    Object listed =
        Objects.requireNonNull(
            method.body().call(arguments), route.file().source() + ": paths() returned null");
    List<String> paths = new ArrayList<>();
    for (Object item : listed instanceof Stream<?> all ? all.toList() : (Iterable<?>) listed) {
      List<?> values = values(item, names);
      if (values.size() != names.size() || values.stream().anyMatch(Objects::isNull)) {
        throw new IllegalStateException(
            "%s: each item of paths() must give a value for %s, but one is %s"
                .formatted(route.file().source(), names, item));
      }
      paths.add(fill(route, values));
    }
    return paths;
  }

  private static List<?> values(@Nullable Object item, List<String> names) {
    if (item instanceof Map<?, ?> byName) {
      return names.stream().map(byName::get).toList();
    }
    return names.size() > 1 && item instanceof List<?> inOrder ? inOrder : Stream.of(item).toList();
  }

  private static String fill(Route route, List<?> values) {
    List<String> parts = new ArrayList<>();
    int next = 0;
    for (String segment : route.segments()) {
      Object value = Route.isParameter(segment) ? values.get(next++) : segment;
      if (!Route.isRest(segment)) {
        parts.add(text(value));
      } else if (value instanceof List<?> several) {
        several.forEach(part -> parts.add(text(part)));
      } else {
        Stream.of(text(value).split("/")).filter(part -> !part.isEmpty()).forEach(parts::add);
      }
    }
    return new UrlPath(parts, parts).canonical();
  }

  private static String text(Object value) {
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
        : value.toString();
  }
}
