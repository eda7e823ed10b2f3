package dev.bose.server.internal.route;

import dev.bose.internal.route.RouteFile;
import io.javalin.http.HandlerType;
import io.javalin.router.Endpoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A page with all that surrounds it.
 *
 * @param segments of its pattern, like {@code blog} and {@code [slug]}
 * @param guards from the outermost inwards, the order in which they run
 * @param layouts from the innermost outwards, the order in which they wrap
 * @param parameters all that the page, its guards and its layouts take
 */
public record Route(
    RouteFile file,
    List<String> segments,
    List<RouteFile> guards,
    List<RouteFile> layouts,
    List<RouteFile.Parameter> parameters) {

  /** The route of {@code file}, among {@code wrappers}: every layout and guard of the app. */
  static Route of(RouteFile file, List<RouteFile> wrappers) {
    List<RouteFile> around =
        wrappers.stream()
            .filter(wrapper -> file.folder().startsWith(wrapper.folder()))
            .sorted(Comparator.comparing(RouteFile::folder))
            .toList();
    List<RouteFile> layouts = new ArrayList<>(only(RouteFile.Kind.LAYOUT, around));
    Collections.reverse(layouts);
    return new Route(
        file,
        Stream.of(file.pattern().split("/", -1)).filter(name -> !name.isEmpty()).toList(),
        only(RouteFile.Kind.GUARD, around),
        List.copyOf(layouts),
        Stream.concat(Stream.of(file), around.stream())
            .flatMap(part -> part.method().parameters().stream())
            .distinct()
            .toList());
  }

  private static List<RouteFile> only(RouteFile.Kind kind, List<RouteFile> files) {
    return files.stream().filter(file -> file.kind() == kind).toList();
  }

  static boolean isParameter(String segment) {
    return segment.startsWith("[");
  }

  static boolean isRest(String segment) {
    return segment.startsWith("[...");
  }

  static String nameOf(String segment) {
    return segment.substring(isRest(segment) ? 4 : 1, segment.length() - 1);
  }

  /** Reads a path that has this route's shape; null if a value is not of its declared type. */
  @Nullable Match match(UrlPath path) {
    Map<String, String> values = new HashMap<>();
    List<String> rest = List.of();
    for (int i = 0; i < segments.size(); i++) {
      String segment = segments.get(i);
      if (isRest(segment)) {
        rest = List.copyOf(path.decoded().subList(i, path.decoded().size()));
        // Joined, an encoded slash could spell a way out of a folder that the page reads from.
        String joined = String.join("/", rest);
        if (joined.startsWith("/")
            || Stream.of(joined.split("[/\\\\]")).anyMatch(UrlPath::isDots)) {
          return null;
        }
        values.put(nameOf(segment), joined);
      } else if (isParameter(segment)) {
        values.put(nameOf(segment), path.decoded().get(i));
      }
    }
    Match match = new Match(this, values, rest);
    for (RouteFile.Parameter parameter : parameters) {
      if (Parameters.read(match, parameter.name(), parameter.type()) == null) {
        return null;
      }
    }
    return match;
  }

  /** What Javalin's context reports as the endpoint, to request loggers and metrics. */
  public Endpoint endpoint(HandlerType method) {
    return new Endpoint(method, file.pattern(), context -> {});
  }
}
