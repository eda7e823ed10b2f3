package dev.bose.internal;

import dev.bose.FrontMatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Front matter as a Markdown page's generated class builds it. */
public final class PageFrontMatter implements FrontMatter {
  private static final PageFrontMatter EMPTY = new PageFrontMatter("", mapping());
  private static final Set<String> TRUE = Set.of("true", "yes", "on");

  private final String file;
  private final Map<String, @Nullable Object> values;

  public PageFrontMatter(String file, Map<String, @Nullable Object> values) {
    this.file = file;
    this.values = values;
  }

  /** A read-only map of alternating keys and values. */
  public static Map<String, @Nullable Object> mapping(@Nullable Object... pairs) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      map.put(String.valueOf(pairs[i]), pairs[i + 1]);
    }
    return Collections.unmodifiableMap(map);
  }

  /** A read-only list that may hold {@code null}. */
  public static List<@Nullable Object> sequence(@Nullable Object... items) {
    return Collections.<@Nullable Object>unmodifiableList(Arrays.<@Nullable Object>asList(items));
  }

  public static FrontMatter current() {
    RequestScope scope = RequestScope.current();
    FrontMatter attached = scope == null ? null : scope.attachment(FrontMatter.class);
    return attached == null ? EMPTY : attached;
  }

  /**
   * Makes this the current request's front matter. Layouts run after their page, so they see it.
   */
  public void attach() {
    RequestScope scope = RequestScope.current();
    if (scope != null) {
      scope.attach(FrontMatter.class, this);
    }
  }

  @Override
  public @Nullable String text(String key) {
    Object value = values.get(key);
    return value == null ? null : scalar(key, value);
  }

  @Override
  public List<String> list(String key) {
    Object value = values.get(key);
    if (!(value instanceof List<?> items)) {
      return value == null ? List.of() : List.of(scalar(key, value));
    }
    List<String> texts = new ArrayList<>();
    for (Object item : items) {
      if (item != null) {
        texts.add(scalar(key, item));
      }
    }
    return Collections.unmodifiableList(texts);
  }

  private String scalar(String key, Object value) {
    if (value instanceof String text) {
      return text;
    }
    throw new IllegalArgumentException(
        "In the front matter of "
            + file
            + ", `"
            + key
            + "` has a "
            + (value instanceof List ? "list" : "mapping")
            + " where text is expected. Change it, or read it through asMap().");
  }

  @Override
  public boolean flag(String key) {
    return values.get(key) instanceof String text && TRUE.contains(text.toLowerCase(Locale.ROOT));
  }

  @Override
  public Map<String, @Nullable Object> asMap() {
    return values;
  }
}
