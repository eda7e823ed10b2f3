package dev.bose;

import dev.bose.internal.PageFrontMatter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The YAML at the top of a Markdown page, for its layouts and components to read. Every scalar is
 * kept as the text that the author typed, so {@code 1.10} and {@code 007} stay as they are.
 * Applications do not implement it.
 */
public interface FrontMatter {
  /** That of the page being rendered; empty for a Java page and outside a request. */
  static FrontMatter current() {
    return PageFrontMatter.current();
  }

  /**
   * The text under {@code key}, or {@code null} if there is none.
   *
   * @throws IllegalArgumentException if the value is a list or a mapping
   */
  @Nullable String text(String key);

  /**
   * The texts under {@code key}: none if it is absent, and one if it is a scalar.
   *
   * @throws IllegalArgumentException if the value is, or holds, a mapping or a further list
   */
  List<String> list(String key);

  /** Whether the value is {@code true}, {@code yes} or {@code on}, in any case. */
  boolean flag(String key);

  /** All of it, read-only and in order. Values are strings, lists, maps and {@code null}. */
  Map<String, @Nullable Object> asMap();
}
