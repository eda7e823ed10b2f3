package dev.bose.compiler.internal.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a file as people save it: with or without a byte-order mark, with any line ends. */
public final class SourceReader {
  private SourceReader() {}

  /** Reads {@code file}, in {@code charset} unless it starts with a byte-order mark. */
  public static Source read(Path file, Path shown, String name, Charset charset)
      throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Charset used = marked(bytes, charset);
    CharBuffer decoded = CharBuffer.allocate(bytes.length + 1);
    boolean failed = used.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    Source source = new Source(shown, name, text.startsWith("\uFEFF") ? text.substring(1) : text);
    int end = source.text().length();
    int nul = source.text().indexOf('\0');
    if (nul >= 0 && nul < 4) {
      throw new Problem(
          ErrorCode.ENCODING,
          new Span(new Source(shown, name, text.replace("\0", "")), 0, 0),
          "it looks like UTF-16 or UTF-32, but has no byte-order mark to say so");
    }
    if (failed) {
      throw new Problem(
          ErrorCode.ENCODING,
          new Span(source, end, end),
          "the next byte is not valid " + used + ", so it was saved in another encoding");
    }
    return source;
  }

  private static Charset marked(byte[] bytes, Charset otherwise) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    return startsWith(bytes, 0xEF, 0xBB, 0xBF) ? StandardCharsets.UTF_8 : otherwise;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
