package dev.bose.compiler.internal.library;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Every Java type and member that has a counterpart in the browser.
 *
 * <p>A type is its canonical name, like {@code java.util.Map.Entry}. A member is written {@code
 * substring(int,int)}, {@code <init>(int)} or {@code ZERO}, and the empty member is the type
 * itself. Supertypes are not searched: only the caller knows them.
 */
public final class Library {
  private static @Nullable Library cached;

  private final SortedMap<String, SortedMap<String, Binding>> calls = new TreeMap<>();
  private final Map<String, Binding> methods = new HashMap<>();

  Library(Map<String, String> sources) {
    sources.forEach((path, text) -> TagReader.read(path, text).forEach(tag -> add(path, tag)));
  }

  /** The table of {@link BrowserSources}. */
  public static synchronized Library load() {
    if (cached == null) {
      cached = new Library(BrowserSources.load());
    }
    return cached;
  }

  /** What a use of the member becomes. Where it has both a function and a method, the function. */
  public @Nullable Binding find(String qualifiedType, String member) {
    return calls.getOrDefault(qualifiedType, Collections.emptySortedMap()).get(member);
  }

  /**
   * The method that an override of the member must be named after. {@code compareTo} has one, for
   * example, although calls go through a function because strings and numbers lack the method.
   */
  public @Nullable Binding findMethod(String qualifiedType, String member) {
    return methods.get(qualifiedType + "#" + member);
  }

  /** The members that are bound on the type itself, sorted. */
  public List<String> members(String qualifiedType) {
    return calls.getOrDefault(qualifiedType, Collections.emptySortedMap()).keySet().stream()
        .filter(member -> !member.isEmpty())
        .toList();
  }

  /** Every type that some tag names. */
  public SortedSet<String> types() {
    return new TreeSet<>(calls.keySet());
  }

  private void add(String path, TagReader.Tag tag) {
    String name = tag.type() + "#" + tag.member();
    Binding binding = tag.binding();
    Map<String, Binding> members = calls.computeIfAbsent(tag.type(), type -> new TreeMap<>());
    Binding earlier;
    if (binding.kind() == Binding.Kind.METHOD) {
      earlier = methods.put(name, binding);
      members.putIfAbsent(tag.member(), binding);
    } else {
      Binding replaced = members.put(tag.member(), binding);
      earlier = replaced != null && replaced.kind() == Binding.Kind.METHOD ? null : replaced;
    }
    if (earlier != null && !earlier.equals(binding)) {
      throw new IllegalStateException(
          path + " binds " + name + ", which is already bound to " + earlier.jsName());
    }
  }
}
