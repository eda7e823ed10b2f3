package dev.bose.tools.internal.app;

import dev.bose.internal.route.RouteFile;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Why pages cannot be exported. They are visited one at a time, and each keeps its first reason.
 */
final class Obstacles {
  private final Map<String, String> reasons = new LinkedHashMap<>();
  private String source = "";
  private String path = "";

  /** Makes {@code file}, at {@code path}, the page that notes are about. */
  synchronized void visit(RouteFile file, String path) {
    this.source = file.source();
    this.path = path;
  }

  synchronized void note(String reason) {
    if (!source.isEmpty()) {
      reasons.putIfAbsent(source, "  " + path + " (" + source + "): " + reason + "\n");
    }
  }

  synchronized boolean isEmpty() {
    return reasons.isEmpty();
  }

  synchronized String report() {
    return reasons.values().stream()
        .collect(
            Collectors.joining(
                "",
                "These pages cannot be exported:\n",
                "Change them, or run the app on a server with `java -jar`."));
  }
}
