package dev.bose.internal.state;

/** Writes JSON strings that an HTML parser and a UTF-8 encoder both leave as they are. */
public final class JsonText {
  private static final char[] HEX = "0123456789abcdef".toCharArray();

  private JsonText() {}

  /** Appends {@code text} in double quotes, and gives {@code out}. */
  public static StringBuilder quote(StringBuilder out, String text) {
    out.append('"');
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isHighSurrogate(c)
          && i + 1 < text.length()
          && Character.isLowSurrogate(text.charAt(i + 1))) {
        i++;
      } else if (needsEscape(c)) {
        escape(out.append(text, copied, i), c);
        copied = i + 1;
      }
    }
    return out.append(text, copied, text.length()).append('"');
  }

  private static boolean needsEscape(char c) {
    if (c < 0x7f) {
      return c < ' ' || c == '"' || c == '\\' || c == '<';
    }
    return c <= 0x9f || c == 0x2028 || c == 0x2029 || Character.isSurrogate(c);
  }

  private static void escape(StringBuilder out, char c) {
    out.append('\\');
    if (c == '"' || c == '\\') {
      out.append(c);
    } else if (c == '\n') {
      out.append('n');
    } else {
      out.append('u');
      for (int shift = 12; shift >= 0; shift -= 4) {
        out.append(HEX[(c >> shift) & 15]);
      }
    }
  }
}
