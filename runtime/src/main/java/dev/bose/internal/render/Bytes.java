package dev.bose.internal.render;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing buffer of UTF-8. */
class Bytes {
  private static final byte[][] ESCAPES = new byte[64][];

  static {
    String[] pairs = {
      "&",
      "&amp;",
      "<",
      "&lt;",
      ">",
      "&gt;",
      "\"",
      "&quot;",
      "'",
      "&#39;",
      // A browser reads a raw carriage return as a line feed, and drops or replaces a NUL.
      "\r",
      "&#13;",
      "\0",
      "\uFFFD"
    };
    for (int i = 0; i < pairs.length; i += 2) {
      ESCAPES[pairs[i].charAt(0)] = pairs[i + 1].getBytes(StandardCharsets.UTF_8);
    }
  }

  byte[] buffer;
  int length;

  Bytes(byte[] buffer) {
    this.buffer = buffer;
  }

  final void reserve(int more) {
    if (more > buffer.length - length) {
      buffer = Arrays.copyOf(buffer, Math.max(Math.addExact(length, more), buffer.length * 2));
    }
  }

  final void put(byte[] bytes, int from, int to) {
    reserve(to - from);
    System.arraycopy(bytes, from, buffer, length, to - from);
    length += to - from;
  }

  final void put(byte[] bytes) {
    put(bytes, 0, bytes.length);
  }

  final void putByte(char ascii) {
    reserve(1);
    buffer[length++] = (byte) ascii;
  }

  final void put(String markup) {
    int count = markup.length();
    reserve(count);
    byte[] to = buffer;
    int at = length;
    for (int i = 0; i < count; i++) {
      char c = markup.charAt(i);
      if (c >= 0x80) {
        byte[] bytes = markup.getBytes(StandardCharsets.UTF_8);
        put(bytes);
        return;
      }
      to[at + i] = (byte) c;
    }
    length = at + count;
  }

  /** Writes an element's text; {@code leading} if it is the first in a pre or a textarea. */
  final void putText(String text, boolean leading) {
    // Browsers drop one newline at the start, so a value that starts with one needs a second.
    putEscaped(leading && text.startsWith("\n") ? "\n" + text : text);
  }

  /** Writes text so that it stays text, in an element or in a quoted attribute. */
  final void putEscaped(String text) {
    int count = text.length();
    reserve(count);
    byte[] to = buffer;
    int at = length;
    for (int i = 0; i < count; i++) {
      char c = text.charAt(i);
      if (c >= 0x80 || (c < 64 && ESCAPES[c] != null)) {
        length = at + i;
        putEscapedFrom(text, i);
        return;
      }
      to[at + i] = (byte) c;
    }
    length = at + count;
  }

  private void putEscapedFrom(String text, int start) {
    int i = start;
    while (i < text.length()) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      reserve(4);
      if (c < 64 && ESCAPES[c] != null) {
        put(ESCAPES[c]);
      } else if (c < 0x80) {
        buffer[length++] = (byte) c;
      } else {
        putWide(c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE ? 0xFFFD : c);
      }
    }
  }

  private void putWide(int codePoint) {
    int trailing = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    buffer[length++] = (byte) ((0xFF80 >> trailing) | (codePoint >> (6 * trailing)));
    for (int shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
      buffer[length++] = (byte) (0x80 | ((codePoint >> shift) & 0x3F));
    }
  }

  final void putInt(int value) {
    if (value < 0) {
      put(Integer.toString(value));
      return;
    }
    int digits = 1;
    for (int rest = value; rest >= 10; rest /= 10) {
      digits++;
    }
    reserve(digits);
    int rest = value;
    for (int at = length + digits - 1; at >= length; at--) {
      buffer[at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    length += digits;
  }

  final void putDouble(double value) {
    double size = Math.abs(value);
    int hundredths = (int) (size * 100 + 0.5);
    // Two decimals that read back as the same double are its shortest form, as prices mostly are.
    if (size < 0.01 || size >= 1e7 || hundredths / 100.0 != size) {
      put(Decimals.text(value));
      return;
    }
    reserve(12);
    if (value < 0) {
      buffer[length++] = '-';
    }
    putInt(hundredths / 100);
    buffer[length++] = '.';
    buffer[length++] = (byte) ('0' + hundredths / 10 % 10);
    if (hundredths % 10 != 0) {
      buffer[length++] = (byte) ('0' + hundredths % 10);
    }
  }
}
