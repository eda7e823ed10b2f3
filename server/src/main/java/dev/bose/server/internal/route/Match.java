package dev.bose.server.internal.route;

import java.util.List;
import java.util.Map;

/**
 * A route and what a path gave its parameters.
 *
 * @param values decoded text by parameter name
 * @param rest the decoded segments that a catch-all took
 */
public record Match(Route route, Map<String, String> values, List<String> rest) {}
