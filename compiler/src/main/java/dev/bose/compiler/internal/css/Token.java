package dev.bose.compiler.internal.css;

import java.util.List;

/**
 * A CSS token or, for a function or a bracket, the whole group that it opens.
 *
 * @param raw the text to write; for a group, up to and including its opening bracket
 * @param value a name, string or URL with its escapes decoded; otherwise the same as {@code raw}
 * @param start its offset in the sheet
 */
record Token(Kind kind, String raw, String value, int start, List<Token> children) {
  enum Kind {
    SPACE,
    /** A comment with no space beside it, which may be all that keeps two tokens apart. */
    GAP,
    NAME,
    AT_NAME,
    STRING,
    /** A {@code url(...)} without quotes. */
    URL,
    /** A number, a dimension or a hash. */
    LITERAL,
    DELIMITER,
    FUNCTION,
    PARENTHESES,
    BRACKETS,
    BRACES
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean is(char delimiter) {
    return kind == Kind.DELIMITER && raw.charAt(0) == delimiter;
  }

  boolean is(Kind other, String name) {
    return kind == other && value.equalsIgnoreCase(name);
  }

  boolean blank() {
    return kind == Kind.SPACE || kind == Kind.GAP;
  }

  String closer() {
    return switch (kind) {
      case FUNCTION, PARENTHESES -> ")";
      case BRACKETS -> "]";
      case BRACES -> "}";
      default -> "";
    };
  }

  Token withRaw(String text) {
    return new Token(kind, text, value, start, children);
  }

  Token withChildren(List<Token> tokens) {
    return new Token(kind, raw, value, start, tokens);
  }

  /** The same name or string with {@code suffix}, which needs no escaping, at its end. */
  Token withSuffix(String suffix) {
    int end = kind == Kind.STRING ? raw.length() - 1 : raw.length();
    return withRaw(raw.substring(0, end) + suffix + raw.substring(end));
  }

  static List<Token> trim(List<Token> tokens) {
    int from = 0;
    int to = tokens.size();
    while (from < to && tokens.get(from).blank()) {
      from++;
    }
    while (from < to && tokens.get(to - 1).blank()) {
      to--;
    }
    return tokens.subList(from, to);
  }
}
