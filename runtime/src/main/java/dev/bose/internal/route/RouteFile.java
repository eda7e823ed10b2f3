package dev.bose.internal.route;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file under {@code pages} that the server calls.
 *
 * @param source its path below the source root, like {@code app/pages/blog/[slug].java}
 * @param pattern a page's route, like {@code /blog/[slug]}; for other kinds, their folder's
 * @param paths lists the parameter values for a static export; null if the file lists none
 */
public record RouteFile(
    Kind kind, String source, String pattern, Method method, @Nullable Method paths) {

  /** What the file is for, which its name decides. */
  public enum Kind {
    PAGE,
    LAYOUT,
    GUARD,
    NOT_FOUND,
    SERVER_ERROR
  }

  /** A parameter of the route that a method takes, with its boxed type. */
  public record Parameter(String name, Class<?> type) {}

  /** A static method and what it must be given. Javalin's context counts as a service. */
  public record Method(List<Parameter> parameters, List<Class<?>> services, Body body) {}

  /** Calls the method. A method with no result gives null. */
  public interface Body {
    @Nullable Object call(Arguments arguments) throws Exception;
  }

  /** The folder that holds the file, ending in a slash. */
  public String folder() {
    return source.substring(0, source.lastIndexOf('/') + 1);
  }
}
