package dev.bose.compiler.internal.library;

import dev.bose.internal.pattern.RefusedPatternException;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the patterns of {@code DecimalFormat} and {@code MessageFormat}. */
final class TextPatterns {
  private static final String AFFIX = "[^#0,.;'E\u00a4\u2030]*";
  private static final String NUMBER =
      AFFIX + "(?=\\.?[#0])(?:[#,]*[0,]*(?<!,))(?:\\.(?=[#0])0*#*)?" + AFFIX;
  private static final Pattern NUMBERS = Pattern.compile(NUMBER + "(?:;" + NUMBER + ")?");
  private static final Pattern MESSAGE_PART =
      Pattern.compile(
          "''|'(?<quoted>(?:[^']|'')*)'?|\\{(?<index>\\d{1,3})(?<number>,number(?:,(?<style>[^'{}]+))?)?}|[^'{]+|\\{");

  private TextPatterns() {}

  static String number(String pattern) throws RefusedPatternException {
    if (!NUMBERS.matcher(pattern).matches() || pattern.matches(".*%[^;]*%.*|[^%]*;.*%.*")) {
      throw new RefusedPatternException(
          "the browser has only patterns of `#`, `0`, `,` and `.`, between plain text or `%`");
    }
    return Literal.quote(pattern);
  }

  private static String numberStyle(@Nullable String style) {
    return switch (style == null ? "" : style.strip()) {
      case "" -> "#,##0.###";
      case "integer" -> "#,##0";
      case "percent" -> "#,##0%";
      default -> Objects.requireNonNull(style);
    };
  }

  /** A list of texts and arguments. */
  static String message(String pattern) throws RefusedPatternException {
    var parts = new StringJoiner(",", "[", "]");
    for (Matcher part = MESSAGE_PART.matcher(pattern); part.find(); ) {
      String quoted = part.group("quoted");
      if (part.group().equals("{")) {
        throw new RefusedPatternException(
            "the browser has only plain arguments and numbers, like `{0}` and `{1,number,0.0}`");
      } else if (part.group("index") != null) {
        String format =
            part.group("number") == null ? "" : "," + number(numberStyle(part.group("style")));
        parts.add("[" + Integer.parseInt(part.group("index")) + format + "]");
      } else {
        parts.add(Literal.quote((quoted == null ? part.group() : quoted).replace("''", "'")));
      }
    }
    return parts.toString();
  }
}
