package dev.bose.compiler.internal.link;

import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Source;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one output's readable scripts, and their source maps, up to date with the linker's files. A
 * script's name does not depend on its lines, so a map may change while its name stays.
 */
public final class SourceMaps {
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and compared by content below.
  private record Published(byte[] linked, List<Source> mapped) {}

  private final Output output;
  private final Map<String, Published> published = new HashMap<>();

  public SourceMaps(Output output) {
    this.output = output;
  }

  /** Replaces the scripts with those in {@code linked}, whose {@code sources} are given by name. */
  public void publish(Output linked, Map<String, Source> sources) {
    for (Map.Entry<String, Published> old : new HashMap<>(published).entrySet()) {
      String path = old.getKey();
      if (!isCurrent(old.getValue(), linked.resources().get(path), sources)) {
        published.remove(path);
        output.resources().remove(path);
        output.resources().remove(path + SourceMap.SUFFIX);
      }
    }
    linked
        .resources()
        .forEach(
            (path, content) ->
                published.computeIfAbsent(
                    path,
                    unused ->
                        new Published(content, SourceMap.write(path, content, sources, output))));
  }

  private static boolean isCurrent(
      Published old, byte @Nullable [] linked, Map<String, Source> sources) {
    return Arrays.equals(old.linked(), linked)
        && old.mapped().stream().allMatch(source -> source.equals(sources.get(source.name())));
  }
}
