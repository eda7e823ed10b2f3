package dev.bose.server.internal.route;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tree of routes by segment. Searches try fixed names, then a parameter, then a catch-all, so the
 * leftmost difference decides which of two routes is the more specific.
 */
final class Node {
  private static final String PARAMETER = "[]";
  private static final String REST = "[...]";

  private final Map<String, Node> fixed = new HashMap<>();
  private final Map<String, Node> variable = new HashMap<>(2);
  private @Nullable Route route;

  void add(Route added) {
    Node node = this;
    for (String segment : added.segments()) {
      node =
          Route.isParameter(segment)
              ? node.variable.computeIfAbsent(
                  Route.isRest(segment) ? REST : PARAMETER, unused -> new Node())
              : node.fixed.computeIfAbsent(segment, unused -> new Node());
    }
    // The compiler sees one module at a time, so pages from two jars can still collide.
    if (node.route != null && !node.route.file().source().equals(added.file().source())) {
      throw new IllegalStateException(
          "%s and %s both serve %s. Rename or remove one of them."
              .formatted(
                  node.route.file().source(), added.file().source(), added.file().pattern()));
    }
    node.route = added;
  }

  /** The most specific route that takes the whole path from {@code depth} on. */
  @Nullable Match find(UrlPath path, int depth) {
    Match match = null;
    if (depth == path.decoded().size()) {
      match = own(path);
    } else {
      Node named = named(path, depth);
      Node parameter = variable.get(PARAMETER);
      if (named != null) {
        match = named.find(path, depth + 1);
      }
      if (match == null && parameter != null) {
        match = parameter.find(path, depth + 1);
      }
    }
    Node rest = variable.get(REST);
    return match == null && rest != null ? rest.own(path) : match;
  }

  /** Adds the routes that take the start of the path, the most specific first. */
  void collect(UrlPath path, int depth, List<Match> found) {
    if (depth < path.decoded().size()) {
      for (Node child : new Node[] {named(path, depth), variable.get(PARAMETER)}) {
        if (child != null) {
          child.collect(path, depth + 1, found);
        }
      }
    }
    for (Node node : new Node[] {variable.get(REST), this}) {
      Match match = node == null ? null : node.own(path);
      if (match != null) {
        found.add(match);
      }
    }
  }

  /** The child for a fixed name. */
  @Nullable Node named(UrlPath path, int depth) {
    String text = path.decoded().get(depth);
    Node child = fixed.get(text);
    // Javalin's before("/admin/*") and a proxy's rules do not see /%61dmin as /admin. Nor may we.
    boolean disguised =
        child != null
            && !text.equals(path.raw().get(depth))
            && UrlPath.encodeSegment(text).equals(text);
    return disguised ? null : child;
  }

  private @Nullable Match own(UrlPath path) {
    return route == null ? null : route.match(path);
  }
}
