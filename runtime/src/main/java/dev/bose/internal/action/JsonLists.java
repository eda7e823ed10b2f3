package dev.bose.internal.action;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses the part of JSON that arguments and captures are written in: lists, strings, {@code null}
 * and {@code true}. It is so small a part that the runtime can do without a JSON library.
 */
final class JsonLists {
  private final String text;
  private int at;

  private JsonLists(String text) {
    this.text = text;
  }

  /**
   * The value of {@code text}.
   *
   * @throws IllegalArgumentException if it is anything else, or nests more than {@code depth} deep
   */
  static @Nullable Object parse(String text, int depth) {
    JsonLists parser = new JsonLists(text);
    Object value = parser.value(depth);
    parser.skipSpace();
    require(parser.at == text.length());
    return value;
  }

  private @Nullable Object value(int depth) {
    if (take("null")) {
      return null;
    } else if (take("true")) {
      return true;
    } else if (take("\"")) {
      return string();
    }
    require(depth > 0 && take("["));
    List<@Nullable Object> list = new ArrayList<>();
    while (!take("]")) {
      require(list.isEmpty() || take(","));
      list.add(value(depth - 1));
    }
    return list;
  }

  private String string() {
    StringBuilder out = new StringBuilder();
    for (char c = next(); c != '"'; c = next()) {
      out.append(c == '\\' ? escaped() : c);
    }
    return out.toString();
  }

  private char escaped() {
    char letter = next();
    if (letter == 'u') {
      require(at + 4 <= text.length());
      at += 4;
      return (char) HexFormat.fromHexDigits(text, at - 4, at);
    }
    int index = "\"\\/bfnrt".indexOf(letter);
    require(index >= 0);
    return "\"\\/\b\f\n\r\t".charAt(index);
  }

  private char next() {
    require(at < text.length());
    return text.charAt(at++);
  }

  private boolean take(String token) {
    skipSpace();
    boolean there = text.startsWith(token, at);
    at += there ? token.length() : 0;
    return there;
  }

  private void skipSpace() {
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("The text is not made of lists and strings.");
    }
  }
}
