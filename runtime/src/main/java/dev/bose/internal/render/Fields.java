package dev.bose.internal.render;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first paint of two-way fields. */
public final class Fields {
  private static final Pattern OPTION = Pattern.compile("<option\\b([^>]*+)>([^<]*+)");
  private static final Pattern VALUE = Pattern.compile("\\svalue=\"([^\"]*+)\"");

  private Fields() {}

  /** What a text-like field shows for a value. */
  public static String text(@Nullable Object given) {
    Object value = Escape.valueOf(given);
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    String text = Escape.text(value);
    return (value instanceof Double || value instanceof Float) && text.endsWith(".0")
        ? text.substring(0, text.length() - 2)
        : text;
  }

  /**
   * Where to mark a choice in a field's rendered markup, which is read because options may come
   * from other components.
   *
   * @param markup one char for each byte of a select's content, or of an input's attributes
   */
  static List<Integer> chosen(String markup, boolean select, @Nullable Object value) {
    Set<String> wanted = spellings(value);
    if (!select) {
      Matcher own = VALUE.matcher(markup);
      boolean ticked =
          (value instanceof Boolean on && !markup.contains(" type=\"radio\""))
              ? on
              : wanted.contains(own.find() ? own.group(1) : "on");
      return ticked ? List.of(markup.length()) : List.of();
    }
    List<Integer> places = new ArrayList<>();
    for (Matcher option = OPTION.matcher(markup); option.find(); ) {
      Matcher own = VALUE.matcher(option.group(1));
      String text = own.find() ? own.group(1) : option.group(2).trim().replaceAll("\\s+", " ");
      if (wanted.contains(text)) {
        places.add(option.end(1));
      }
    }
    return places;
  }

  private static Set<String> spellings(@Nullable Object value) {
    Set<String> spellings = new HashSet<>();
    for (Object item : value instanceof Collection<?> many ? many : Collections.singleton(value)) {
      for (String text : List.of(text(item), Escape.text(item))) {
        for (String markup : List.of(Escape.html(text), Escape.content(text))) {
          byte[] bytes = markup.getBytes(StandardCharsets.UTF_8);
          spellings.add(new String(bytes, StandardCharsets.ISO_8859_1));
        }
      }
    }
    return spellings;
  }
}
