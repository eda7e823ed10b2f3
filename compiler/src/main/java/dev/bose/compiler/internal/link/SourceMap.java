package dev.bose.compiler.internal.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.debugging.sourcemap.FilePosition;
import com.google.debugging.sourcemap.SourceMapGeneratorV3;
import dev.bose.compiler.internal.source.LineMarks.Place;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns the {@link Signposts} in a linked file into a source map beside it. */
final class SourceMap {
  /** What a script's name gains to be its map's. */
  static final String SUFFIX = ".map";

  /** A signpost holds until the next one of its block, or the end of that block. */
  private record Stretch(int indent, Place place) {}

  private final StringBuilder script = new StringBuilder();
  private final SourceMapGeneratorV3 map = new SourceMapGeneratorV3();
  private final Set<String> names = new LinkedHashSet<>();
  private final Deque<Stretch> open = new ArrayDeque<>();
  private int line;

  private SourceMap() {}

  /**
   * Adds a file from the linker to {@code output}, with a map if it has signposts.
   *
   * @param sources by name
   * @return the sources that the map holds
   */
  static List<Source> write(
      String path, byte[] linked, Map<String, Source> sources, Output output) {
    SourceMap maps = new SourceMap();
    new String(linked, UTF_8).lines().forEach(maps::add);
    List<Source> mapped =
        maps.names.stream().map(name -> Objects.requireNonNull(sources.get(name))).toList();
    if (mapped.isEmpty()) {
      output.resources().put(path, linked);
    } else {
      String name = path.substring(path.lastIndexOf('/') + 1);
      output.resource(path, maps.script + "//# sourceMappingURL=" + name + SUFFIX + "\n");
      output.resource(path + SUFFIX, maps.json(name, mapped));
    }
    return mapped;
  }

  private void add(String text) {
    int indent = text.length() - text.stripLeading().length();
    while (!open.isEmpty() && open.element().indent() > indent) {
      open.pop();
    }
    Place signpost = Signposts.read(text);
    if (signpost != null) {
      open.push(new Stretch(indent, signpost));
      return;
    }
    if (!open.isEmpty()) {
      Place place = open.element().place();
      names.add(place.source());
      map.addMapping(
          place.source(),
          null,
          new FilePosition(place.line() - 1, place.column() - 1),
          new FilePosition(line, indent),
          new FilePosition(line, text.length()));
    }
    script.append(text).append('\n');
    line++;
  }

  private String json(String file, List<Source> sources) {
    // Without a scheme of their own, the browser would list the sources as files of the site.
    map.setSourceRoot("bose:///");
    sources.forEach(source -> map.addSourcesContent(source.name(), source.text()));
    StringBuilder json = new StringBuilder();
    try {
      map.appendTo(json, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return json.toString();
  }
}
