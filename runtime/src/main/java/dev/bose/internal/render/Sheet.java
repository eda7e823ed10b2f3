package dev.bose.internal.render;

import dev.bose.Styles;
import dev.bose.internal.RequestScope;
import dev.bose.internal.Sendable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What {@code css$} leaves on the server.
 *
 * @param id names the file {@code ID.css}
 * @param classes the scoped name of each class
 */
public record Sheet(String id, Map<String, String> classes) implements Styles, Sendable {
  /** A sheet from its id and then each class's own and scoped name. */
  public static Sheet of(String id, String... names) {
    Map<String, String> classes = new TreeMap<>();
    for (int i = 0; i < names.length; i += 2) {
      classes.put(names[i], names[i + 1]);
    }
    return new Sheet(id, classes);
  }

  /** Adds this sheet to the current response. */
  public Styles use() {
    RequestScope scope = RequestScope.current();
    if (scope != null) {
      scope.useStyle(id);
    }
    return this;
  }

  @Override
  public String reviver() {
    return "stylesFromState";
  }

  @Override
  public List<String> arguments() {
    use();
    return classes.entrySet().stream()
        .flatMap(name -> Stream.of(name.getKey(), name.getValue()))
        .toList();
  }

  @Override
  public String get(String className) {
    String scoped = classes.get(className);
    if (scoped == null) {
      throw new IllegalArgumentException(
          "The style sheet has no class \"" + className + "\". It has " + classes.keySet() + ".");
    }
    use();
    return scoped;
  }
}
