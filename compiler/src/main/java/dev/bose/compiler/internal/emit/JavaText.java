package dev.bose.compiler.internal.emit;

import java.util.Locale;

/** Java as text: literals, and marks that keep generated code on the author's lines. */
public final class JavaText {
  /** Two non-characters, which stand round a line number. */
  private static final char MARK = '\uFFFE';

  private static final char MARK_END = '\uFFFF';

  private JavaText() {}

  /** White space that moves on to {@code line}, if the text has not reached it already. */
  static String toLine(int line) {
    return MARK + Integer.toString(line) + MARK_END;
  }

  /** Turns the marks of {@link #toLine} into line ends. */
  static String layOut(String marked) {
    StringBuilder java = new StringBuilder(marked.length());
    int line = 1;
    int done = 0;
    for (int mark = marked.indexOf(MARK); mark >= 0; mark = marked.indexOf(MARK, done)) {
      int end = marked.indexOf(MARK_END, mark);
      int wanted = Integer.parseInt(marked, mark + 1, end, 10);
      java.append(marked, done, mark).append(wanted > line ? "\n".repeat(wanted - line) : " ");
      line = Math.max(line, wanted);
      done = end + 1;
    }
    return java.append(marked, done, marked.length()).toString();
  }

  /** One of the author's chars, which must not pass for a mark. */
  static String copied(char c) {
    return c == MARK || c == MARK_END ? escape(c) : String.valueOf(c);
  }

  /**
   * The same Java in ASCII, so that it reads alike in whatever encoding the project compiles with.
   */
  static String ascii(String java) {
    StringBuilder ascii = new StringBuilder(java.length());
    java.chars().forEach(c -> ascii.append(c < 0x7F ? Character.toString(c) : escape((char) c)));
    return ascii.toString();
  }

  /** A string literal that means the same in Java and in JavaScript. */
  public static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> literal.append('\\').append(c);
        case '\n' -> literal.append("\\n");
        case '\r' -> literal.append("\\r");
        default -> literal.append(c < ' ' || c >= 0x7F ? escape(c) : String.valueOf(c));
      }
    }
    return literal.append('"').toString();
  }

  private static String escape(char c) {
    return String.format(Locale.ROOT, "\\u%04x", (int) c);
  }
}
