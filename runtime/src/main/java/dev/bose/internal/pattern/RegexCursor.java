package dev.bose.internal.pattern;

/** A position in a Java regular expression, with the flags that are in force there. */
final class RegexCursor {
  private final String pattern;
  private int position;
  private int flags;

  RegexCursor(String pattern, int flags) {
    this.pattern = pattern;
    this.flags = flags;
  }

  int flags() {
    return flags;
  }

  void setFlags(int flags) {
    this.flags = flags;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  boolean atEnd() {
    return position == pattern.length();
  }

  boolean sees(String text) {
    return pattern.startsWith(text, position);
  }

  /** Whether the next character is one of these. */
  boolean seesAny(String characters) {
    return !atEnd() && characters.indexOf(pattern.charAt(position)) >= 0;
  }

  /** Steps over the text if it comes next. */
  boolean take(String text) {
    boolean found = sees(text);
    position += found ? text.length() : 0;
    return found;
  }

  int next() {
    int point = pattern.codePointAt(position);
    position += Character.charCount(point);
    return point;
  }

  String next(int length) {
    position += length;
    return pattern.substring(position - length, position);
  }

  /** The text before the delimiter, which is stepped over too. */
  String until(char delimiter) {
    String text = next(pattern.indexOf(delimiter, position) - position);
    position++;
    return text;
  }
}
