package dev.bose.compiler.internal.library;

import com.sun.source.util.TreePath;
import dev.bose.internal.pattern.RefusedPatternException;
import dev.bose.internal.pattern.RegexTranslator;
import dev.bose.internal.pattern.RegexUse;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An argument that is examined at compile time.
 *
 * @param argument its index among the Java arguments, from 0; -1 for the receiver
 * @param check the name of the check
 */
public record Literal(int argument, String check) {
  private static final Pattern SPECIFIER = Pattern.compile("%[-#+ 0,(<$.\\d]*([tT]?[a-zA-Z%])");

  private static final Pattern EQUAL_LENGTHS =
      Pattern.compile("\\(\\?<=\\\\G(?:\\.\\{([1-9]\\d{0,3})}|(\\.+))\\)");

  /**
   * Runs the check on a call.
   *
   * @param source the argument's expression; null if the call is a method reference's
   * @param flags the constant value of the next argument: 0 if there is none, null if it has none
   * @param passed the JavaScript for the arguments, which this changes
   * @throws RefusedPatternException if the browser would not give the JVM's answer
   */
  public void apply(
      PossibleTexts texts, @Nullable TreePath source, @Nullable Object flags, List<String> passed)
      throws RefusedPatternException {
    if (check.equals("format")) {
      if (needsRareConversions(source == null ? Set.of() : texts.ofFormat(source))) {
        passed.add("formatAnyValue");
      }
      return;
    }
    Set<List<String>> possible = source == null ? Set.of() : texts.of(source);
    boolean quotes = possible.stream().anyMatch(pieces -> pieces.size() > 1);
    if (source == null || possible.isEmpty() || (quotes && possible.size() > 1)) {
      throw notConstant();
    }
    int bits = 0;
    if (check.equals("pattern")) {
      if (!(flags instanceof Integer constant)) {
        throw new RefusedPatternException("its flags must be a compile-time constant");
      }
      bits = constant;
    }
    String js = passed.get(argument);
    List<String> first = possible.iterator().next();
    if (quotes) {
      js = withQuotes(js, first, bits);
    } else if (possible.size() == 1 && texts.isPure(source)) {
      js = translate(first.get(0), bits);
    } else {
      var table = new StringJoiner(",", "new Map([", "]).get(" + js + ")");
      for (List<String> text : possible) {
        table.add("[" + quote(text.get(0)) + "," + translate(text.get(0), bits) + "]");
      }
      js = table.toString();
    }
    passed.set(argument, js);
  }

  /** The JavaScript that the library takes in place of this text. */
  String translate(String text, int flags) throws RefusedPatternException {
    return switch (check) {
      case "pattern" -> "[" + regex(List.of(text), flags) + "," + quote(text) + "]";
      case "timePattern" -> TimePatterns.translate(text);
      case "numberPattern" -> TextPatterns.number(text);
      case "message" -> TextPatterns.message(text);
      case "currency" -> currency(text);
      case "charset" -> charset(text);
      case "splitRegex" -> splitRegex(text);
      default -> regex(List.of(text), flags);
    };
  }

  /** The browser has no {@code \G}, but can do without it in the idiom that cuts equal lengths. */
  private String splitRegex(String text) throws RefusedPatternException {
    Matcher idiom = EQUAL_LENGTHS.matcher(text);
    if (!idiom.matches()) {
      return regex(List.of(text), 0);
    }
    int length =
        idiom.group(1) == null ? idiom.group(2).length() : Integer.parseInt(idiom.group(1));
    // Java looks back by chars, so it stops cutting at a pair of them as it does at a line's end.
    String single = "[^\\n\\r\\x85\\u2028\\u2029\\u{10000}-\\u{10ffff}]";
    // That is what the library puts in place of a pair when a search starts inside it.
    String notSplitPair = "(?!\\udc00[\\udc00-\\udfff])";
    return "/(?<=^(?:(?:" + notSplitPair + single + "){" + length + "})+)/gu";
  }

  private String regex(List<String> pieces, int flags) throws RefusedPatternException {
    return switch (check) {
      case "regex" -> "/" + RegexTranslator.translate(pieces, flags, RegexUse.GROUPS) + "/gu";
      case "pattern" -> "/" + RegexTranslator.translate(pieces, flags, RegexUse.GROUPS) + "/dgu";
      case "splitRegex" -> "/" + RegexTranslator.translate(pieces, flags, RegexUse.EXTENT) + "/gu";
      case "wholeRegex" ->
          "/^(?:" + RegexTranslator.translate(pieces, flags, RegexUse.TEST) + ")$/u";
      default -> throw notConstant();
    };
  }

  private String withQuotes(String js, List<String> pieces, int flags)
      throws RefusedPatternException {
    List<Integer> lengths = pieces.stream().map(String::length).toList();
    return "patternWithQuotes(%s,%s,%s)%s"
        .formatted(js, lengths, regex(pieces, flags), check.equals("pattern") ? "" : "[0]");
  }

  private static RefusedPatternException notConstant() {
    return new RefusedPatternException(
        "it must be a compile-time constant, or come from nothing but constants");
  }

  /** Whether the formats, of which there are none if they are unknown, may have %t or %a. */
  static boolean needsRareConversions(Set<List<String>> formats) throws RefusedPatternException {
    boolean rare = formats.isEmpty();
    for (List<String> format : formats) {
      rare |= format.size() > 1;
      for (Matcher specifier = SPECIFIER.matcher(format.get(0)); specifier.find(); ) {
        if (specifier.group(1).matches("[tT][Zc]")) {
          throw new RefusedPatternException("browsers have other names for time zones than Java");
        }
        rare |= specifier.group(1).matches("[tT].|[aA]");
      }
    }
    return rare;
  }

  private static String currency(String code) throws RefusedPatternException {
    try {
      Currency currency = Currency.getInstance(code);
      return "[%s,%s,%s]"
          .formatted(
              quote(code),
              currency.getDefaultFractionDigits(),
              quote(currency.getSymbol(Locale.ENGLISH)));
    } catch (IllegalArgumentException e) {
      throw new RefusedPatternException("`" + code + "` is not the code of a currency");
    }
  }

  private static String charset(String name) throws RefusedPatternException {
    if (!name.matches("(?i)UTF-?8")) {
      throw new RefusedPatternException("the browser has only the charset UTF-8");
    }
    return quote(name);
  }

  /** The text as a JavaScript string. */
  static String quote(String text) {
    var quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean plain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
      quoted.append(plain ? String.valueOf(c) : "\\u%04x".formatted((int) c));
    }
    return quoted.append('"').toString();
  }
}
