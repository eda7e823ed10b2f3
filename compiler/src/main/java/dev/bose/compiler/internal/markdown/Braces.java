package dev.bose.compiler.internal.markdown;

/** Finds the brace that ends an embedded expression, past Java's own braces and quotes. */
final class Braces {
  private int depth = 1;
  private char quote;
  private boolean escaped;

  /** Takes the next character, and says whether it is that brace. */
  boolean closedBy(char c) {
    if (escaped) {
      escaped = false;
    } else if (quote != 0) {
      escaped = c == '\\';
      quote = c == quote ? 0 : quote;
    } else if (c == '"' || c == '\'') {
      quote = c;
    } else if (c == '{') {
      depth++;
    } else if (c == '}') {
      depth--;
    }
    return depth == 0;
  }
}
