package dev.bose.internal.pattern;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Translates the parts of a regular expression that match one character. Classes are spelt out,
 * because JavaScript's {@code \s} and its case folding take in more than Java's.
 */
final class RegexCharacters {
  private static final String SPACE = "\\t-\\r ";

  private static final Map<Character, String> SHORTHANDS =
      Map.of(
          'd', "\\d",
          'w', "\\w",
          's', SPACE,
          'h', "\\t \\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000",
          'v', "\\n-\\r\\x85\\u2028\\u2029");

  private static final Map<String, String> PROPERTIES =
      Map.ofEntries(
          Map.entry("Lower", "a-z"),
          Map.entry("Upper", "A-Z"),
          Map.entry("ASCII", "\\x00-\\x7f"),
          Map.entry("Alpha", "a-zA-Z"),
          Map.entry("Digit", "\\d"),
          Map.entry("Alnum", "a-zA-Z\\d"),
          Map.entry("Punct", "!-\\/:-@\\[-`{-~"),
          Map.entry("Graph", "!-~"),
          Map.entry("Print", " -~"),
          Map.entry("Blank", "\\t "),
          Map.entry("Cntrl", "\\x00-\\x1f\\x7f"),
          Map.entry("XDigit", "a-fA-F\\d"),
          Map.entry("Space", SPACE),
          Map.entry("IsAlphabetic", "\\p{Alphabetic}"),
          Map.entry("IsLetter", "\\p{L}"),
          Map.entry("IsDigit", "\\p{Nd}"),
          Map.entry("IsUppercase", "\\p{Uppercase}"),
          Map.entry("IsLowercase", "\\p{Lowercase}"),
          Map.entry("IsPunctuation", "\\p{P}"),
          Map.entry("IsWhite_Space", "\\p{White_Space}"),
          Map.entry("InCombiningDiacriticalMarks", "\\u0300-\\u036f"));

  private static final Set<String> SCRIPTS =
      Set.of("IsLatin", "IsGreek", "IsCyrillic", "IsArabic", "IsHebrew", "IsHan", "IsHangul");

  private static final Pattern CATEGORY =
      Pattern.compile("(?:Is)?(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|C[cfo])");

  private static final Pattern CASED = Pattern.compile(".*(?:Lower|Upper|L[ult]$).*");

  private final RegexCursor in;

  RegexCharacters(RegexCursor in) {
    this.in = in;
  }

  /** One character, or both of its cases. */
  String literal(int point) {
    String members = range(point, point);
    return members.equals(escape(point)) ? members : "[" + members + "]";
  }

  /** A shorthand or a property, after its backslash; null if the escape is something else. */
  @Nullable String namedClass() throws RefusedPatternException {
    boolean negated = in.seesAny("DWSHVP");
    String members = namedMembers();
    return members == null ? null : (negated ? "[^" : "[") + members + "]";
  }

  /** A bracketed class, after its opening bracket. */
  String bracketed() throws RefusedPatternException {
    boolean negated = in.take("^");
    var required = new StringBuilder();
    String last = union(negated);
    while (in.take("&&")) {
      if (negated || in.seesAny("]&")) {
        throw new RefusedPatternException("the browser cannot match this use of `&&`");
      }
      required.append("(?=").append(last).append(')');
      last = union(false);
    }
    in.take("]");
    return required.isEmpty() ? last : "(?:" + required + last + ")";
  }

  /** JavaScript's classes cannot nest, so nested and negated members become alternatives. */
  private String union(boolean negated) throws RefusedPatternException {
    if (in.sees("&&")) {
      throw new RefusedPatternException("the browser cannot match this use of `&&`");
    }
    var members = new StringBuilder();
    var others = new StringBuilder();
    do {
      if (in.take("[")) {
        others.append(bracketed()).append('|');
      } else if (!in.take("\\")) {
        members.append(rangeFrom(in.next()));
      } else if (in.seesAny("DWSHVP")) {
        others.append(namedClass()).append('|');
      } else {
        String named = namedMembers();
        members.append(named == null ? rangeFrom(escapedCharacter()) : named);
      }
    } while (!in.sees("]") && !in.sees("&&"));
    if (others.isEmpty()) {
      return (negated ? "[^" : "[") + members + "]";
    }
    // The lookahead keeps overlapping alternatives from multiplying the ways to backtrack.
    return (negated ? "(?:(?!" : "(?:(?=") + others + "[" + members + "])[^])";
  }

  private String rangeFrom(int first) throws RefusedPatternException {
    if (in.sees("-]") || in.sees("-[") || !in.take("-")) {
      return range(first, first);
    }
    return range(first, in.take("\\") ? escapedCharacter() : in.next());
  }

  private String range(int first, int last) {
    String members = span(first, last);
    if (in.has(Pattern.CASE_INSENSITIVE)) {
      members += span(Math.max(first, 'a') - 32, Math.min(last, 'z') - 32);
      members += span(Math.max(first, 'A') + 32, Math.min(last, 'Z') + 32);
    }
    return members;
  }

  private static String span(int first, int last) {
    if (first > last) {
      return "";
    }
    return first == last ? escape(first) : escape(first) + "-" + escape(last);
  }

  private static String escape(int point) {
    if (point < ' ' || point > '~' || point == '-') {
      return (point < 0x100 ? "\\x%02x" : "\\u{%x}").formatted(point);
    }
    return ("^$\\.*+?()[]{}|/".indexOf(point) >= 0 ? "\\" : "") + (char) point;
  }

  private @Nullable String namedMembers() throws RefusedPatternException {
    if (in.seesAny("dwshvDWSHV")) {
      return SHORTHANDS.get(Character.toLowerCase((char) in.next()));
    }
    if (!in.take("p") && !in.take("P")) {
      return null;
    }
    String name = in.take("{") ? in.until('}') : in.next(1);
    if (in.has(Pattern.CASE_INSENSITIVE) && CASED.matcher(name).matches()) {
      throw new RefusedPatternException("the browser cannot ignore case in `\\p{" + name + "}`");
    }
    if (CATEGORY.matcher(name).matches()) {
      return "\\p{" + name.replace("Is", "") + "}";
    }
    String members =
        SCRIPTS.contains(name) ? "\\p{sc=" + name.substring(2) + "}" : PROPERTIES.get(name);
    if (members == null) {
      throw new RefusedPatternException("the browser does not know `\\p{" + name + "}`");
    }
    return members;
  }

  /** The character that an escape stands for, after its backslash. */
  int escapedCharacter() throws RefusedPatternException {
    int letter = in.next();
    return switch (letter) {
      case 't' -> '\t';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 'f' -> '\f';
      case 'a' -> 7;
      case 'e' -> 27;
      case 'c' -> in.next() ^ 64;
      case 'x' -> Integer.parseInt(in.take("{") ? in.until('}') : in.next(2), 16);
      case 'N' -> Character.codePointOf(in.until('}').substring(1));
      case 'u' -> unicodeEscape();
      case '0' -> octalEscape();
      default -> {
        if (letter < 128 && Character.isLetterOrDigit(letter)) {
          throw new RefusedPatternException("the browser has no `\\" + (char) letter + "`");
        }
        yield letter;
      }
    };
  }

  private int unicodeEscape() {
    char unit = (char) Integer.parseInt(in.next(4), 16);
    for (char third : "cdefCDEF".toCharArray()) {
      if (Character.isHighSurrogate(unit) && (in.sees("\\ud" + third) || in.sees("\\uD" + third))) {
        return Character.toCodePoint(unit, (char) Integer.parseInt(in.next(6).substring(2), 16));
      }
    }
    return unit;
  }

  private int octalEscape() {
    int value = 0;
    for (int i = 0; i < 3 && value < 32 && in.seesAny("01234567"); i++) {
      value = value * 8 + in.next() - '0';
    }
    return value;
  }
}
