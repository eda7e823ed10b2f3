package dev.bose.server.internal.route;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request's path, split first and then decoded once, so that {@code %2F} stays inside its segment
 * and {@code %252F} stays {@code %2F}.
 *
 * @param raw the segments as they were sent
 */
public record UrlPath(List<String> raw, List<String> decoded) {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** Null for a path that names nothing: badly encoded, or with an empty or dot segment. */
  public static @Nullable UrlPath parse(String path) {
    if (!path.startsWith("/")) {
      return null;
    }
    List<String> raw = new ArrayList<>();
    List<String> decoded = new ArrayList<>();
    for (int start = 1; start < path.length(); ) {
      int slash = path.indexOf('/', start);
      int end = slash < 0 ? path.length() : slash;
      String segment = path.substring(start, end);
      String text = decode(segment);
      if (text == null || text.isEmpty() || isDots(text) || text.indexOf('\0') >= 0) {
        return null;
      }
      raw.add(segment);
      decoded.add(text);
      start = end + 1;
    }
    return new UrlPath(raw, decoded);
  }

  static boolean isDots(String segment) {
    return segment.equals(".") || segment.equals("..");
  }

  /** Undoes percent-encoding; null unless the result is UTF-8. */
  public static @Nullable String decode(String segment) {
    if (segment.indexOf('%') < 0) {
      return segment;
    }
    byte[] bytes = segment.getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream decoded = new ByteArrayOutputStream(bytes.length);
    int i = 0;
    while (i < bytes.length) {
      if (bytes[i] != '%') {
        decoded.write(bytes[i++]);
      } else if (i + 2 < bytes.length
          && HexFormat.isHexDigit(bytes[i + 1])
          && HexFormat.isHexDigit(bytes[i + 2])) {
        decoded.write(
            HexFormat.fromHexDigit(bytes[i + 1]) * 16 + HexFormat.fromHexDigit(bytes[i + 2]));
        i += 3;
      } else {
        return null;
      }
    }
    try {
      ByteBuffer buffer = ByteBuffer.wrap(decoded.toByteArray());
      return StandardCharsets.UTF_8.newDecoder().decode(buffer).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** One spelling for all the ways to write this path. */
  public String canonical() {
    return "/" + String.join("/", decoded.stream().map(UrlPath::encodeSegment).toList());
  }

  /** Text as one segment of a path. */
  public static String encodeSegment(String text) {
    return encode(text, "-._~");
  }

  /** A URL with only the characters encoded that cannot stand in one, such as spaces. */
  public static String encodeUrl(String url) {
    return encode(url, "-._~:/?#[]@!$&'()*+,;=%");
  }

  private static String encode(String text, String kept) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || kept.indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HEX.toHexDigits(b));
      }
    }
    return encoded.toString();
  }
}
