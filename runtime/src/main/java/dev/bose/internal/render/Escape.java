package dev.bose.internal.render;

import dev.bose.ReadSignal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes values safe for their place in an attribute. The browser's {@code dom/} does the same. */
public final class Escape {
  private static final Pattern RUNS_CODE =
      Pattern.compile(
          "javascript:|vbscript:|data:(?!image/(?:png|gif|jpe?g|webp|avif|bmp|x-icon)[;,]|audio/|video/)");
  private static final Pattern LEAVES_VALUE =
      Pattern.compile(
          "[\\\\;{}<@]|/\\*|(?:url|image-set|src|expression)\\(", Pattern.CASE_INSENSITIVE);
  private static final int SCHEME_AND_TYPE = 32;
  private static final String HEX = "0123456789ABCDEF";

  private Escape() {}

  /** A value, or a signal's value. */
  public static @Nullable Object valueOf(@Nullable Object value) {
    return value instanceof ReadSignal<?> signal ? signal.get() : value;
  }

  /** A value as text; null is empty. */
  public static String text(@Nullable Object given) {
    Object value = valueOf(given);
    if (value instanceof Double number) {
      return Decimals.text(number);
    }
    if (value instanceof Float number) {
      return Decimals.text(number);
    }
    return value == null ? "" : String.valueOf(value.toString());
  }

  /** As {@link #text}, but null stays null, which leaves an attribute out. */
  public static @Nullable String optional(@Nullable Object given) {
    Object value = valueOf(given);
    return value == null ? null : text(value);
  }

  /** The value of a boolean attribute: empty for true, and null for false. */
  public static @Nullable String flag(@Nullable Object given) {
    Object value = valueOf(given);
    if (value instanceof Boolean on) {
      return on ? "" : null;
    }
    return optional(value);
  }

  /** Whether a condition holds; null does not. */
  public static boolean holds(@Nullable Object condition) {
    return valueOf(condition) instanceof Boolean on && on;
  }

  /** A whole URL, disarmed if following it would run code. */
  public static @Nullable String url(@Nullable String url) {
    if (url == null || url.startsWith("http") || url.startsWith("/") || url.indexOf(':') < 0) {
      return url;
    }
    StringBuilder start = new StringBuilder(SCHEME_AND_TYPE);
    for (int i = 0; i < url.length() && start.length() < SCHEME_AND_TYPE; i++) {
      if (url.charAt(i) > ' ') {
        start.append(url.charAt(i));
      }
    }
    boolean unsafe = RUNS_CODE.matcher(start.toString().toLowerCase(Locale.ROOT)).lookingAt();
    return unsafe ? "about:invalid#blocked" : url;
  }

  /** One path segment or query value, encoded as {@code encodeURIComponent} does. */
  public static String urlPart(String text) {
    int plain = 0;
    while (plain < text.length() && isUnreserved(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder encoded = new StringBuilder();
    for (byte b : text.replaceAll("\\p{Cs}", "\uFFFD").getBytes(StandardCharsets.UTF_8)) {
      if (isUnreserved(b)) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
      }
    }
    return encoded.toString();
  }

  private static boolean isUnreserved(int c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || (c > 0 && "-_.!~*'()".indexOf(c) >= 0);
  }

  /** A CSS value, or {@code invalid} if it could end its declaration or fetch something. */
  public static String style(String value) {
    return LEAVES_VALUE.matcher(value).find() || !isBalanced(value) ? "invalid" : value;
  }

  /** A whole style attribute, with each unsafe declaration made invalid. */
  public static @Nullable String styles(@Nullable String list) {
    return list == null
        ? null
        : String.join(";", Stream.of(list.split(";", -1)).map(Escape::style).toList());
  }

  private static boolean isBalanced(String value) {
    char quote = 0;
    int depth = 0;
    for (int i = 0; i < value.length() && depth >= 0; i++) {
      char c = value.charAt(i);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      }
    }
    return quote == 0 && depth == 0;
  }

  /** One declaration of a style attribute; empty if there is no value. */
  public static String declaration(String property, @Nullable Object value) {
    String text = text(value);
    return text.isEmpty() ? "" : property + ":" + style(text);
  }

  /** The pieces of a class or style attribute that are not empty; null if there are none. */
  public static @Nullable String join(String separator, @Nullable String... pieces) {
    StringBuilder joined = new StringBuilder();
    for (String piece : pieces) {
      if (piece != null && !piece.isBlank()) {
        boolean separated = joined.isEmpty() || joined.toString().endsWith(separator);
        joined.append(separated ? "" : separator).append(piece.strip());
      }
    }
    return joined.isEmpty() ? null : joined.toString();
  }

  /** Text as it is written in an element or a quoted attribute. */
  public static String html(String text) {
    Bytes bytes = new Bytes(new byte[text.length() + 16]);
    bytes.putEscaped(text);
    return new String(bytes.buffer, 0, bytes.length, StandardCharsets.UTF_8);
  }

  /** Text as it is written in an element, where quotes need no escaping. */
  public static String content(String text) {
    return Arrays.stream(text.split("(?=[\"'])|(?<=[\"'])", -1))
        .map(piece -> piece.equals("\"") || piece.equals("'") ? piece : html(piece))
        .collect(Collectors.joining());
  }
}
