package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.source.MappedText;

/** Finds where Java ends inside a template, knowing its strings, comments and brackets. */
final class JavaScanner {
  private JavaScanner() {}

  /**
   * The index of the first {@code end} from {@code start} that no bracket or string holds, or -1.
   */
  static int find(String text, int start, char end) {
    int depth = 0;
    int i = start;
    while (i < text.length()) {
      char c = text.charAt(i);
      if (c == end && depth <= 0) {
        return i;
      }
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      i = skip(text, i);
    }
    return -1;
  }

  /**
   * The index of the quote that ends a directive's value, or -1. A quote where Java still needs an
   * operand starts a literal instead.
   */
  static int findClosing(String text, int start, char quote) {
    int end = find(text, start, quote);
    while (end >= 0 && startsLiteral(text, start, end)) {
      end = find(text, skip(text, end), quote);
    }
    return end;
  }

  private static boolean startsLiteral(String text, int start, int quote) {
    String before = text.substring(start, quote).strip();
    return before.isEmpty()
        ? quote + 1 < text.length() && " \t\n/>".indexOf(text.charAt(quote + 1)) < 0
        : before.matches("(?s).*(?:[?:=,]|->|[^+]\\+)");
  }

  /** The index after the string, character or comment at {@code i}; else after that one char. */
  static int skip(String text, int i) {
    if (text.startsWith("//", i)) {
      return after(text, i + 2, "\n", false);
    }
    if (text.startsWith("/*", i)) {
      return after(text, i + 2, "*/", false);
    }
    if (text.startsWith("\"\"\"", i)
        && text.substring(i + 3, after(text, i, "\n", false)).isBlank()) {
      return after(text, i + 3, "\"\"\"", true);
    }
    char c = text.charAt(i);
    return c == '"' || c == '\'' ? after(text, i + 1, String.valueOf(c), true) : i + 1;
  }

  private static int after(String text, int start, String end, boolean escapes) {
    int i = start;
    while (i < text.length() && !text.startsWith(end, i)) {
      i += escapes && text.charAt(i) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), i + end.length());
  }

  /** The code without comments or outer white space, so that it can be laid out on any lines. */
  static MappedText tidy(MappedText code) {
    String text = code.toString();
    MappedText kept = new MappedText(code.source());
    int i = 0;
    while (i < text.length()) {
      int next = skip(text, i);
      if (text.charAt(i) == '/' && next > i + 1) {
        kept.append(' ', code.origin(i));
      } else {
        kept.append(code, i, next);
      }
      i = next;
    }
    String all = kept.toString();
    int start = all.length() - all.stripLeading().length();
    return kept.slice(start, start + all.strip().length());
  }
}
