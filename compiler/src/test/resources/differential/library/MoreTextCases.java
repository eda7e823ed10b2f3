import java.math.*;
import java.nio.charset.*;
import java.text.*;
import java.util.*;
import java.util.function.*;
import java.util.regex.*;

class MoreTextCases {
  enum Token {
    NUMBER("\\d+"), WORD("[a-z]+") {};

    final String regex;
    final Pattern pattern;

    Token(String regex) {
      this.regex = regex;
      this.pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
  }

  record Rule(String name, String regex) {}

  static final class Rewrite {
    private final String from;

    Rewrite(String from) {
      this.from = from;
    }

    String getFrom() {
      return from;
    }
  }

  static final String[] SEPARATORS = {",", "\\s+"};

  static class Quiet extends RuntimeException {
    Quiet(boolean suppresses) {
      super("quiet", null, suppresses, false);
    }
  }

  static List<String> fields(String line, String separator) {
    return List.of(line.split("\\s*" + separator + "\\s*"));
  }

  static String mark(String text, String word) {
    return text.replaceAll("(?i)\\b" + Pattern.quote(word) + "\\b", "<$0>");
  }

  public static void main(String[] args) {
    String smile = "a\ud83d\ude00b";
    for (String text : new String[] {"", "  a\n   b\n", "  a \r\n\n\t b\n ", " \n ", "x"}) {
      show(() -> "[" + text.stripIndent() + "]");
    }
    char[] buffer = "......".toCharArray();
    run(() -> "hello".getChars(1, 4, buffer, 2));
    kind(() -> String.copyValueOf(buffer, 1, 4));
    kind(() -> all(CharSequence.compare("ab", new StringBuilder("ad")), Character.codePointAt(smile, 1)));
    for (int i = -1; i < 6; i++) {
      int n = i;
      kind(() -> smile.codePointBefore(n));
      kind(() -> smile.offsetByCodePoints(0, n));
      kind(() -> smile.offsetByCodePoints(4, -n));
    }
    show(() -> all((int) Character.highSurrogate(0x1f600), (int) Character.lowSurrogate(0x1f600), Character.toCodePoint(smile.charAt(1), smile.charAt(2)), Character.isSurrogatePair('a', 'b')));
    for (int c : new int[] {-1, 0, 9, 28, ' ', '$', '(', '5', 'a', 'Z', 0x85, 0xab, 0xad, 0xdf, 0x1c4, 0x1c6, 0x1f3, 0x301, 0x10d0, 0x1f80, 0x2028, 0x4e2d, 0xd800, 0xe000, 0x1f600}) {
      show(() -> all(Character.getType(c), Character.toTitleCase(c), Character.isTitleCase(c), Character.isIdeographic(c), Character.isJavaIdentifierPart(c), Character.isBmpCodePoint(c), Character.isSupplementaryCodePoint(c)));
    }
    var builder = new StringBuilder();
    builder.ensureCapacity(9);
    show(() -> builder.append(buffer, 2, 3).insert(1, new char[] {'x', 'y'}).insert(0, 0.1f));
    show(() -> new String("h\u00e9llo".getBytes(StandardCharsets.UTF_8), 1, 3, StandardCharsets.UTF_8).length());
    show(() -> new String(Base64.getDecoder().decode(Base64.getEncoder().encode("bytes".getBytes()))));
    show(() -> Normalizer.isNormalized("e\u0301", Normalizer.Form.NFC));
    show(() -> MessageFormat.format("It''s '{0}' {0}, {1} and {2} {3} {9} 'x''y", "a", 1234567, 0.12345, null));

    for (Token token : Token.values()) {
      show(() -> all(token.pattern.matcher("Ab 12").replaceAll("_"), "12".matches(token.regex), token.pattern));
    }
    show(() -> all(fields("a , b;c", ","), fields("a , b;c", ";"), fields("a|b", "\\|")));
    for (String word : List.of("cat", "c.t", "", "a\\Eb", "\\0s")) {
      show(() -> mark("Cat cot c.t a\\Eb concat", word));
      show(() -> "x-cat".matches("x-" + Pattern.quote(word) + "|" + Pattern.quote(word + "?")));
    }
    for (Rule rule : List.of(new Rule("zip", "\\d{5}"), new Rule("word", "\\w+"))) {
      show(() -> rule.name() + "abc".matches(rule.regex()));
    }
    show(() -> "a1".replaceAll(new Rewrite("\\d").getFrom(), "_"));
    for (String separator : SEPARATORS) {
      show(() -> List.of("a,b  c".split(separator)));
    }
    var part = Pattern.compile("(?<!a)(?<digits>\\d+)(x)?$|^b").matcher("ab12 34x").region(1, 4);
    while (part.find()) System.out.println(all(part.group(), part.start(), part.end("digits"), part.start(2)));
    show(() -> all(part.region(2, 4).matches(), part.region(5, 7).lookingAt(), part.end(), part.reset().find(), part.start()));
    show(() -> part.region(3, 2));
    show(() -> MessageFormat.format("{0,number,#.00} {0,number,integer} {0,number,percent} {1,number}", 1234.567, null));
    for (var failure : List.of(new Quiet(true), new Quiet(false))) {
      failure.addSuppressed(new Error());
      show(() -> failure.getMessage() + failure.getSuppressed().length);
    }
    var failure = new Exception();
    run(() -> failure.addSuppressed(failure));
    run(() -> failure.initCause(failure));
    run(() -> failure.initCause(null).initCause(new Error("late")));
    show(() -> all(Collections.emptySortedSet(), Collections.emptyNavigableMap()));
    try {
      Pattern.compile("a");
    } catch (PatternSyntaxException e) {
      System.out.println("never");
    }

    for (Locale locale : List.of(Locale.ROOT, Locale.ENGLISH, Locale.US, Locale.UK, Locale.GERMAN, Locale.GERMANY, Locale.FRENCH, Locale.FRANCE)) {
      show(() -> all(locale, locale.getLanguage(), locale.getCountry(), locale.toLanguageTag()));
      show(() -> String.format(locale, "%,.2f %,d %e %s %,012.1f", -1234.565, 1234567, 0.5, 1.5, 9999.99));
      show(() -> all(NumberFormat.getCurrencyInstance(locale).format(-1234.565), NumberFormat.getPercentInstance(locale).format(12.5), NumberFormat.getInstance(locale).format(1234.5678), NumberFormat.getIntegerInstance(locale).format(1234.5)));
      show(() -> new DecimalFormat("#,##0.00;(#)", DecimalFormatSymbols.getInstance(locale)).format(-1234.5));
    }
    for (var format : List.of(NumberFormat.getInstance(Locale.US), NumberFormat.getIntegerInstance(Locale.US), NumberFormat.getInstance(Locale.GERMANY), NumberFormat.getPercentInstance(Locale.US), NumberFormat.getCurrencyInstance(Locale.US), new DecimalFormat("0.0;(0.0)"))) {
      for (String text : "1,234.50|1.234,5x|-7|-0|0.0|,5|.5|5.|1,,2,|1,.5|1E3|1E-2E|2E|abc||-|NaN|-\u221e|12.5%|-300%|5,%|$1,000.25|-$3|(4.5)|9223372036854775807|9223372036854775808|1E400".split("\\|")) {
        try {
          System.out.println(text + " " + format.parse(text));
        } catch (ParseException e) {
          System.out.println(e.getMessage());
        }
      }
    }
    for (String text : List.of("", "abcdefg", "abcdef", "abc\ndefgh", "abc" + smile + "defg")) {
      show(() -> all(List.of(text.split("(?<=\\G...)")), List.of(text.split("(?<=\\G.{2})", -1))));
    }
    kind(() -> Integer.parseInt("*/20", 2, 4, 10));
    kind(() -> Integer.parseInt("*/20", 1, 4, 10));
    kind(() -> Integer.parseInt("*/20", 2, 5, 10));
    var changed = (DecimalFormat) NumberFormat.getPercentInstance(Locale.GERMANY);
    changed.setRoundingMode(RoundingMode.DOWN);
    changed.applyPattern("#,##0.0");
    show(() -> changed.format(1234.59));
    var symbols = new DecimalFormatSymbols(Locale.US);
    symbols.setDecimalSeparator(',');
    symbols.setGroupingSeparator(' ');
    var padded = new DecimalFormat("+#,##0.0;-#", symbols);
    padded.setMinimumIntegerDigits(5);
    show(() -> all(padded.format(12.25), padded.format(-3), new DecimalFormat("0;0").format(-3), new DecimalFormat("0%;(0%)").format(-0.5)));
    for (Currency currency : List.of(Currency.getInstance("EUR"), Currency.getInstance("JPY"))) {
      show(() -> all(currency, currency.getCurrencyCode(), currency.getDefaultFractionDigits(), currency == Currency.getInstance("EUR")));
    }
    show(() -> Currency.getInstance("EUR").getSymbol());
    show(() -> all(new ArrayList<>().getClass().getSimpleName(), new LinkedHashMap<>().getClass().getName(), builder.getClass().getSimpleName(), Optional.empty().getClass().getName()));
    show(() -> all(new ParseException("bad", 3).getErrorOffset(), new IndexOutOfBoundsException(4)));
  }

  static void show(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e instanceof NullPointerException ? "NullPointerException" : e);
    }
  }

  /** For failures whose message depends on the JDK. */
  static void kind(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getName());
    }
  }

  static void run(Runnable step) {
    show(() -> {
      step.run();
      return "done";
    });
  }

  static List<Object> all(Object... values) {
    return Arrays.asList(values);
  }
}
