package dev.bose.compiler.internal.source;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects a build's errors, each once. */
public final class Problems {
  private final Map<String, Problem> found = new LinkedHashMap<>();

  public void add(Problem problem) {
    found.putIfAbsent(problem.code() + " " + problem.span(), problem);
  }

  /** Runs {@code step}, and keeps the problem if it throws one. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (Problem problem) {
      add(problem);
    }
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** The errors by file and position. */
  public List<Problem> list() {
    return found.values().stream()
        .sorted(
            Comparator.comparing((Problem problem) -> problem.span().source().name())
                .thenComparingInt(problem -> problem.span().start()))
        .toList();
  }
}
