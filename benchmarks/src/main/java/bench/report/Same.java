package bench.report;

import java.util.HashMap;
import java.util.Map;

/** Stops the run if contestants do different work. */
public final class Same {
  private record Seen(String contestant, String content) {}

  private final Map<String, Seen> first = new HashMap<>();

  public void check(String workload, String contestant, String content) {
    Seen seen = first.computeIfAbsent(workload, unused -> new Seen(contestant, content));
    if (!seen.content().equals(content)) {
      throw new AssertionError(
          "%s differs.%n%s: %.2000s%n%s: %.2000s"
              .formatted(workload, seen.contestant(), seen.content(), contestant, content));
    }
  }
}
