package dev.bose.compiler.internal.library;

import dev.bose.internal.pattern.RefusedPatternException;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the pattern of a {@link DateTimeFormatter} into the parts that the browser's takes. */
final class TimePatterns {
  /** The letters that the browser has, and how often each may repeat. */
  private static final Map<Character, Integer> LONGEST =
      Map.ofEntries(
          Map.entry('u', 9),
          Map.entry('y', 9),
          Map.entry('M', 4),
          Map.entry('d', 2),
          Map.entry('E', 4),
          Map.entry('H', 2),
          Map.entry('h', 2),
          Map.entry('a', 1),
          Map.entry('m', 2),
          Map.entry('s', 2),
          Map.entry('S', 9));

  private static final Pattern PART =
      Pattern.compile("(?<letter>[a-zA-Z\\[\\]])\\k<letter>*|'(?<quoted>(?:[^']|'')*)'|(?s:.)");

  private TimePatterns() {}

  static String translate(String pattern) throws RefusedPatternException {
    try {
      var unused = DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
    } catch (IllegalArgumentException e) {
      throw new RefusedPatternException("it is not a valid pattern (" + e.getMessage() + ")");
    }
    var parts = new StringJoiner(",", "[", "]");
    for (Matcher part = PART.matcher(pattern); part.find(); ) {
      String text = part.group();
      String quoted = part.group("quoted");
      if (quoted != null) {
        parts.add(Literal.quote(quoted.isEmpty() ? "'" : quoted.replace("''", "'")));
      } else if (part.group("letter") == null) {
        parts.add(Literal.quote(text));
      } else if (text.matches("QQ?")) {
        parts.add("quarterPart(" + text.length() + ")");
      } else if (text.matches("ww?") && !pattern.contains("E")) {
        // With a day of the week, the JVM could also parse a date from it.
        parts.add("weekPart(" + text.length() + ")");
      } else if (text.equals("YYYY")) {
        parts.add("weekYearPart()");
      } else if (text.matches("LL?|LLLL")) {
        // In the library's locales only the short names of months differ when they stand alone.
        parts.add("[\"M\"," + text.length() + "]");
      } else if (text.equals("VV")) {
        parts.add("zonePart()");
      } else if (text.matches("X+|x+|Z{1,3}|Z{5}")) {
        parts.add(offset(text));
      } else if (text.length() <= LONGEST.getOrDefault(text.charAt(0), 0)) {
        parts.add("[\"" + text.charAt(0) + "\"," + text.length() + "]");
      } else {
        throw new RefusedPatternException("the browser cannot format `" + text + "`");
      }
    }
    return parts.toString();
  }

  private static String offset(String letters) {
    int count = letters.matches("Z{1,3}") ? 2 : letters.length();
    String zeros = count == 1 ? "+00" : count % 2 == 0 ? "+0000" : "+00:00";
    return "offsetPart("
        + count
        + ","
        + Literal.quote(letters.matches("X+|Z{5}") ? "Z" : zeros)
        + ")";
  }
}
