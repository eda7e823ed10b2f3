package dev.bose.compiler.internal.route;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Span;
import dev.bose.internal.route.RouteFile.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a file's path says about it.
 *
 * @param required whether the name leaves no doubt that the file is meant for the server to call;
 *     any other file without a {@code page} method is a component or a helper
 */
record Place(String source, Kind kind, List<Segment> segments, boolean required) {
  /** Reads a path below the source root; null if it is not under {@code pages}. */
  static @Nullable Place of(String source) {
    List<String> names = List.of(source.substring(0, source.lastIndexOf('.')).split("/", -1));
    int last = names.size() - 1;
    int root = names.subList(0, last).indexOf("pages");
    if (root < 0) {
      return null;
    }
    List<Segment> segments = new ArrayList<>();
    names.subList(root + 1, last).forEach(folder -> segments.add(Segment.of(folder)));
    Kind kind =
        switch (names.get(last)) {
          case "Layout" -> source.endsWith(".java") ? Kind.LAYOUT : Kind.PAGE;
          case "Guard" -> source.endsWith(".java") ? Kind.GUARD : Kind.PAGE;
          case "NotFound" -> Kind.NOT_FOUND;
          case "ServerError" -> Kind.SERVER_ERROR;
          default -> Kind.PAGE;
        };
    if (kind != Kind.PAGE || names.get(last).equalsIgnoreCase("index")) {
      return new Place(source, kind, segments, true);
    }
    Segment own = Segment.of(names.get(last));
    segments.add(own);
    return new Place(source, kind, segments, own.type() != Segment.Type.FIXED);
  }

  /** The name of the method that the server calls. */
  String method() {
    return switch (kind) {
      case LAYOUT -> "layout";
      case GUARD -> "guard";
      case PAGE, NOT_FOUND, SERVER_ERROR -> "page";
    };
  }

  String pattern() {
    return segments.stream().map(Segment::toString).collect(Collectors.joining("/", "/", ""));
  }

  /** The same for two files that would answer the same requests. */
  String shape() {
    // Layouts and guards apply by folder, so only those in one folder could collide.
    return kind == Kind.LAYOUT || kind == Kind.GUARD
        ? source
        : kind + segments.stream().map(Segment::shape).collect(Collectors.joining("/", "/", ""));
  }

  /** Refuses a route that no request could match as its author meant. */
  void check(Span span) {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      if (segment.type() == Segment.Type.FIXED) {
        if (segment.name().contains("[") || segment.name().contains("]")) {
          throw invalid(span, "a parameter must be a whole name, like `[slug]`");
        }
      } else if (!names.add(segment.name())) {
        throw invalid(span, "it has two parameters named `" + segment.name() + "`");
      } else if (segment.type() == Segment.Type.REST && i < segments.size() - 1) {
        throw invalid(span, "nothing can follow `" + segment + "`, which takes the rest");
      }
    }
  }

  private Problem invalid(Span span, String reason) {
    return new Problem(ErrorCode.ROUTE_NAME, span, pattern(), reason);
  }
}
