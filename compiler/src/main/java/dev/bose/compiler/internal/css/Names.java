package dev.bose.compiler.internal.css;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The names that one sheet makes its own. */
final class Names {
  private final String suffix;
  private final Map<String, String> scoped = new TreeMap<>();

  Names(String hash) {
    // An underscore cannot be taken for one more digit of an escape that ends the name.
    this.suffix = "_" + hash;
  }

  Token scope(Token name) {
    scoped.put(name.value(), name.value() + suffix);
    return name.withSuffix(suffix);
  }

  Map<String, String> all() {
    return Collections.unmodifiableMap(scoped);
  }
}
