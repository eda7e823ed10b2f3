package dev.bose.internal.route;

import java.util.List;

/** The route files of one package. The compiler writes these and lists them as services. */
public interface RouteProvider {
  List<RouteFile> files();
}
