package dev.bose.compiler.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Comments in generated JavaScript that name the author's line for the code after them. Each holds
 * a control character, which a generated string literal would have escaped.
 */
public final class LineMarks {
  private static final Pattern MARK = Pattern.compile("/\\*\u0001(\\S+?)\u0001\\*/");

  private LineMarks() {}

  /** A place in the file of that {@linkplain Source#name name}. Both numbers start from 1. */
  public record Place(int line, int column, String source) {
    /** Reads what {@link #toString} gives. */
    public static Place parse(String text) {
      String[] parts = text.split(":", 3);
      return new Place(
          Integer.parseInt(parts[0]),
          Integer.parseInt(parts[1]),
          URLDecoder.decode(parts[2], UTF_8));
    }

    /** One word, which is safe in a comment and in a string. */
    @Override
    public String toString() {
      return line + ":" + column + ":" + URLEncoder.encode(source, UTF_8);
    }
  }

  /** The comment for code that was translated from {@code span}. */
  public static String of(Span span) {
    return "/*\u0001" + new Place(span.line(), span.column(), span.source().name()) + "\u0001*/";
  }

  /** The code as it would be on any other lines. */
  public static String strip(String code) {
    return MARK.matcher(code).replaceAll("");
  }

  /** The marks by the offset at which each ends. */
  public static NavigableMap<Integer, Place> find(String code) {
    NavigableMap<Integer, Place> found = new TreeMap<>();
    for (Matcher mark = MARK.matcher(code); mark.find(); ) {
      found.put(mark.end(), Place.parse(mark.group(1)));
    }
    return found;
  }
}
