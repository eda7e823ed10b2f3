package dev.bose.compiler.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.regex.Pattern;

/**
 * Comments in generated JavaScript that name the author's line for the code after them. Each holds
 * a control character, which a generated string literal would have escaped.
 */
public final class LineMarks {
  private static final Pattern MARK = Pattern.compile("/\\*\u0001(\\S+?)\u0001\\*/");

  private LineMarks() {}

  /** The comment for code that was translated from {@code span}. */
  public static String of(Span span) {
    String name = URLEncoder.encode(span.source().name(), UTF_8);
    return "/*\u0001" + span.line() + ":" + span.column() + ":" + name + "\u0001*/";
  }

  /** The code as it would be on any other lines. */
  public static String strip(String code) {
    return MARK.matcher(code).replaceAll("");
  }
}
