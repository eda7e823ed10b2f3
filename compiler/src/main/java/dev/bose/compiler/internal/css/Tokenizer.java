package dev.bose.compiler.internal.css;

import dev.bose.compiler.internal.css.Token.Kind;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a sheet into nested tokens. Where a browser would recover silently, this reports. */
final class Tokenizer {
  private static final int MAX_DEPTH = 100;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+(\\.\\d+)?|\\.\\d+)([eE][+-]?\\d+)?");

  private final MappedText source;
  private final String text;
  private int at;

  private Tokenizer(MappedText source) {
    this.source = source;
    this.text = source.toString();
  }

  static List<Token> read(MappedText css) {
    Tokenizer tokenizer = new Tokenizer(css);
    List<Token> tokens = tokenizer.tokens(0);
    if (tokenizer.at < css.length()) {
      throw tokenizer.error(tokenizer.at, "this `" + tokenizer.peek(0) + "` closes nothing");
    }
    return tokens;
  }

  private List<Token> tokens(int depth) {
    List<Token> tokens = new ArrayList<>();
    while (at < text.length() && ")]}".indexOf(peek(0)) < 0) {
      tokens.add(next(depth));
    }
    return tokens;
  }

  private Token next(int depth) {
    int start = at;
    char c = peek(0);
    if (space(c) || text.startsWith("/*", at)) {
      return blank();
    }
    if (text.startsWith("${", at)) {
      throw new Problem(ErrorCode.CSS_HOLE, source.span(at, at + 2));
    }
    if (text.startsWith("//", at)) {
      throw new Problem(
          ErrorCode.CSS_DIALECT, source.span(at, at + 2), "A `//` comment", "Write /* ... */");
    }
    if (c == '"' || c == '\'') {
      return token(Kind.STRING, start, string());
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (number.lookingAt() || c == '#') {
      at = c == '#' ? at + 1 : number.end();
      name();
      return token(Kind.LITERAL, start, text.substring(start, at));
    }
    if (startsName()) {
      return nameOrFunction(depth);
    }
    at++;
    if (c == '@' && startsName()) {
      return token(Kind.AT_NAME, start, name());
    }
    return switch (c) {
      case '(' -> group(token(Kind.PARENTHESES, start, "("), depth);
      case '[' -> group(token(Kind.BRACKETS, start, "["), depth);
      case '{' -> group(token(Kind.BRACES, start, "{"), depth);
      case '\\' -> throw error(start, "this `\\` escapes nothing");
      default -> token(Kind.DELIMITER, start, String.valueOf(c));
    };
  }

  private Token blank() {
    int start = at;
    boolean spaced = false;
    while (space(peek(0)) || text.startsWith("/*", at)) {
      if (space(peek(0))) {
        spaced = true;
        at++;
      } else {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw error(at, "this comment is never closed");
        }
        at = end + 2;
      }
    }
    return spaced ? token(Kind.SPACE, start, "").withRaw(" ") : gap(start);
  }

  private Token gap(int start) {
    return token(Kind.GAP, start, "").withRaw("/**/");
  }

  private Token nameOrFunction(int depth) {
    int start = at;
    String name = name();
    if (peek(0) != '(') {
      return token(Kind.NAME, start, name);
    }
    Token function = new Token(Kind.FUNCTION, text.substring(start, ++at), name, start, List.of());
    if (name.equalsIgnoreCase("url")) {
      skipSpace();
      if (peek(0) != '"' && peek(0) != '\'') {
        return url(start);
      }
    }
    return group(function, depth);
  }

  private Token url(int start) {
    int from = at;
    StringBuilder value = new StringBuilder();
    while (at < text.length() && !space(peek(0)) && "()\"'".indexOf(peek(0)) < 0) {
      character(value);
    }
    String raw = "url(" + text.substring(from, at) + ")";
    skipSpace();
    if (peek(0) != ')') {
      throw error(start, "this URL is not closed, or needs quotes round it");
    }
    at++;
    return token(Kind.URL, start, value.toString()).withRaw(raw);
  }

  private Token group(Token opener, int depth) {
    if (depth == MAX_DEPTH) {
      throw error(opener.start(), "brackets nest more than " + MAX_DEPTH + " deep");
    }
    List<Token> children = tokens(depth + 1);
    if (!text.startsWith(opener.closer(), at)) {
      throw error(opener.start(), "this `" + opener.raw() + "` has no `" + opener.closer() + "`");
    }
    at++;
    return opener.withChildren(children);
  }

  private String string() {
    int start = at;
    char quote = text.charAt(at++);
    StringBuilder value = new StringBuilder();
    while (peek(0) != quote) {
      if (at >= text.length() || newline(peek(0))) {
        throw error(start, "this string is not closed on its line");
      }
      if (peek(0) == '\\' && newline(peek(1))) {
        at += text.startsWith("\r\n", at + 1) ? 3 : 2;
      } else {
        character(value);
      }
    }
    at++;
    return value.toString();
  }

  private String name() {
    StringBuilder value = new StringBuilder();
    while (letter(peek(0)) || peek(0) == '-' || (peek(0) >= '0' && peek(0) <= '9') || escape(0)) {
      character(value);
    }
    return value.toString();
  }

  /** Reads one character, which may be an escape. */
  private void character(StringBuilder value) {
    if (!escape(0)) {
      value.append(text.charAt(at++));
      return;
    }
    int digits = ++at;
    while (at < digits + 6 && peek(0) < 128 && Character.digit(peek(0), 16) >= 0) {
      at++;
    }
    if (at == digits) {
      value.append(text.charAt(at++));
      return;
    }
    int code = Integer.parseInt(text, digits, at, 16);
    boolean valid = code > 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
    value.appendCodePoint(valid ? code : 0xFFFD);
    if (space(peek(0))) {
      at += text.startsWith("\r\n", at) ? 2 : 1;
    }
  }

  private boolean startsName() {
    return letter(peek(0))
        || escape(0)
        || (peek(0) == '-' && (letter(peek(1)) || peek(1) == '-' || escape(1)));
  }

  private boolean escape(int ahead) {
    return peek(ahead) == '\\' && at + ahead + 1 < text.length() && !newline(peek(ahead + 1));
  }

  private void skipSpace() {
    while (space(peek(0))) {
      at++;
    }
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
  }

  private static boolean letter(char c) {
    return c == '_' || c >= 128 || Character.isLetter(c);
  }

  private static boolean newline(char c) {
    return c == '\n' || c == '\r' || c == '\f';
  }

  private static boolean space(char c) {
    return c == ' ' || c == '\t' || newline(c);
  }

  private Token token(Kind kind, int start, String value) {
    return new Token(kind, text.substring(start, at), value, start, List.of());
  }

  private Problem error(int start, String what) {
    return new Problem(ErrorCode.CSS_SYNTAX, source.span(start, start + 1), what);
  }
}
