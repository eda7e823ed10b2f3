package dev.bose.compiler.internal.link;

import dev.bose.compiler.internal.source.Hashes;
import dev.bose.compiler.internal.source.LineMarks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All the top-level names of a build, handwritten and generated. */
final class Namespace {
  /** Stands for the argument that every file is given. */
  static final String SHARED = "sharedNamespace";

  /** The functions that the loader and the core call without naming them, and their keys. */
  static final Map<String, String> LOADER_KEYS =
      Map.of("runHandler", "run", "startPage", "start", "orderJobs", "order");

  private final RuntimeIndex runtime = RuntimeIndex.INSTANCE;
  private final Map<String, Declaration> generated = new HashMap<>();
  private final Map<String, Set<String>> facts = new HashMap<>();
  private final Map<String, String> keys = new HashMap<>();
  private final Map<String, String> namesByKey = new HashMap<>();

  Namespace(List<Unit> units, boolean development) {
    for (Unit unit : units) {
      String code = development ? unit.code() : LineMarks.strip(unit.code());
      for (Declaration declaration : JsParser.unit(code)) {
        Declaration earlier = generated.putIfAbsent(declaration.name, declaration);
        if (earlier != null && !earlier.file.equals(declaration.file)) {
          throw new IllegalStateException(declaration.name + " is generated more than once");
        }
      }
      facts.putAll(unit.facts());
    }
  }

  /** Null for a global of the browser. */
  @Nullable Declaration find(String name) {
    Declaration declaration = generated.get(name);
    return declaration != null || name.equals(SHARED) ? declaration : runtime.find(name);
  }

  Declaration require(String name) {
    Declaration declaration = find(name);
    if (declaration == null) {
      throw new IllegalStateException("No JavaScript declares " + name);
    }
    return declaration;
  }

  /** The facts of {@code name} or {@code name.member}. */
  Set<String> facts(String subject) {
    return facts.getOrDefault(subject, Set.of());
  }

  /** The property that holds the declaration in the browser: the same in every build and mode. */
  String key(Declaration declaration) {
    if (!declaration.isGenerated()) {
      return LOADER_KEYS.getOrDefault(declaration.name, runtime.key(declaration.name));
    }
    return keys.computeIfAbsent(declaration.name, this::hashedKey);
  }

  private String hashedKey(String name) {
    String key = "_" + Hashes.of(name, 7);
    String other = namesByKey.put(key, name);
    if (other != null) {
      throw new IllegalStateException(name + " and " + other + " hash alike; rename one of them");
    }
    return key;
  }
}
