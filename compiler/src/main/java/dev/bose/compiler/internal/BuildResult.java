package dev.bose.compiler.internal;

import dev.bose.compiler.internal.source.Problem;
import java.util.List;

/**
 * How a build went. If it has problems, it has written nothing.
 *
 * @param routes the app's routes, for display
 */
public record BuildResult(List<Problem> problems, List<String> routes) {}
