package dev.bose.compiler.internal.css;

import dev.bose.compiler.internal.css.Token.Kind;
import java.util.List;

/** Writes tokens without the spaces that cannot matter. It never changes a value's spelling. */
final class Minifier {
  private Minifier() {}

  static String selector(List<Token> tokens) {
    return write(tokens, ",>+~");
  }

  static String value(List<Token> tokens) {
    return write(tokens, ",!");
  }

  /** Writes {@code tokens} with no space beside the {@code tight} delimiters. */
  private static String write(List<Token> tokens, String tight) {
    StringBuilder out = new StringBuilder();
    write(Token.trim(tokens), tight, out);
    return out.toString();
  }

  private static void write(List<Token> tokens, String tight, StringBuilder out) {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.blank()
          && (tokens.get(i + 1).blank()
              || isTight(tokens.get(i - 1), tight)
              || isTight(tokens.get(i + 1), tight))) {
        continue;
      }
      out.append(token.raw());
      write(Token.trim(token.children()), token.is(Kind.BRACKETS) ? "" : inner(token, tight), out);
      out.append(token.closer());
    }
  }

  private static String inner(Token group, String tight) {
    // In :nth-child(2n + 1) the sign is arithmetic, and tokens change if it touches a number.
    return group.is(Kind.FUNCTION) && Rule.unprefixed(group).startsWith("nth-") ? "," : tight;
  }

  private static boolean isTight(Token token, String tight) {
    return token.is(Kind.DELIMITER) && tight.contains(token.raw());
  }
}
