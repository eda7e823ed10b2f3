import java.util.*;
import java.util.function.*;
import java.util.regex.*;

class RegexCases {
  static final String[] TEXTS = {"", "a,b,,c,,", ",a.b aB abc aBc", "Stra\u00dfe  caf\u00e9\u00a0x_y e\u0301", "12-34 5- 1234567\n", "a\r\nb\u2028\u0085a\nb\r\n", "book\ud83d\ude00 [A]+/"};

  static void exercise(Pattern pattern) {
    for (String text : TEXTS) {
      var matcher = pattern.matcher(text);
      System.out.print(pattern + " " + matcher.groupCount() + matcher.lookingAt() + matcher.reset().matches());
      for (matcher.reset(); matcher.find(); ) {
        for (int group = 0; group <= matcher.groupCount(); group++) System.out.print(" " + matcher.start(group) + "-" + matcher.end(group));
      }
      show(() -> all(List.of(pattern.split(text)), List.of(pattern.split(text, -1)), List.of(pattern.split(text, 2)), matcher.replaceAll("<$0>"), matcher.replaceFirst("")).hashCode());
    }
  }

  public static void main(String[] args) {
    exercise(Pattern.compile(""));
    exercise(Pattern.compile(","));
    exercise(Pattern.compile("\\s+"));
    exercise(Pattern.compile("\\s*"));
    exercise(Pattern.compile("\\b"));
    exercise(Pattern.compile("\\B\\w"));
    exercise(Pattern.compile("(?i)stra\u00dfe|[a-f]+"));
    exercise(Pattern.compile("^.*$"));
    exercise(Pattern.compile("(?m)^|$"));
    exercise(Pattern.compile("(?s)a.b"));
    exercise(Pattern.compile("\\w+$"));
    exercise(Pattern.compile("(\\d+)-(\\d+)?"));
    exercise(Pattern.compile("(?<word>\\p{L}+)\\s"));
    exercise(Pattern.compile("[^\\W\\d]+"));
    exercise(Pattern.compile("[a-z&&[^aeiou]]"));
    exercise(Pattern.compile("[\\d[x-z]\\S]{2,3}?"));
    exercise(Pattern.compile("[^a[b-c]]"));
    exercise(Pattern.compile("[]\\-+.]"));
    exercise(Pattern.compile("(.)\\1"));
    exercise(Pattern.compile("(?<=\\d)(?=(?:\\d{3})+\\b)"));
    exercise(Pattern.compile("\\Qa.b\\E|\\x41|\\u00e9|\\0101|\\t"));
    exercise(Pattern.compile("\\p{Punct}|\\p{Lu}|\\P{Alnum}"));
    exercise(Pattern.compile("\\R"));
    exercise(Pattern.compile("\\h|\\v"));
    exercise(Pattern.compile("a(?i)b(?-i:c)|/"));
    exercise(Pattern.compile("\\Aa|c\\z|\\d\\Z"));
    exercise(Pattern.compile("^a.B", Pattern.CASE_INSENSITIVE | Pattern.MULTILINE | Pattern.DOTALL));
    exercise(Pattern.compile("[A]+", Pattern.LITERAL));
    show(() -> all(List.of("a1b22c".split("\\d+")), List.of("a|b|".split("\\|", -1)), List.of("abc".split("")), "a-b".matches("(\\w-?)+"), "ab\n".matches("ab$"), Pattern.matches("(a*)*|b", "b"), "aXa".replaceFirst("a", "b"), Pattern.quote("a\\Eb")));
    for (String replacement : new String[] {"$2$1", "$10", "${key}", "\\$1\\\\", "$3", "$", "$x", "\\", "${nope}", Matcher.quoteReplacement("$1\\")}) {
      show(() -> "a=1, b=".replaceAll("(?<key>\\w)=(\\d)?", replacement));
    }
    for (String text : new String[] {"", ".", "B", "\\E", "[a]+", "\ud83d\ude00"}) {
      exercise(Pattern.compile(Pattern.quote(text), Pattern.CASE_INSENSITIVE));
      show(() -> all(List.of("a.B\\E.".split(Pattern.quote(text))), "a.b".replaceAll(Pattern.quote(text), "-"), "\\E".matches(Pattern.quote(text))));
    }
    var pair = Pattern.compile("(?<key>\\w)=(\\d)?");
    var matcher = pair.matcher("a=1 b=");
    kind(() -> matcher.group());
    kind(() -> matcher.start());
    show(() -> all(matcher.find(2), matcher.group(), matcher.group("key"), matcher.group(2), matcher.start("key"), matcher.end(), matcher.toMatchResult().group(1), pair.pattern()));
    show(() -> matcher.group(3));
    show(() -> matcher.group("x"));
    show(() -> matcher.find(9));
    show(() -> all(matcher.reset("c=2 d=3").results().map(MatchResult::group).toList(), matcher.replaceAll(match -> match.group(1).toUpperCase()), pair.splitAsStream("x a=1 y").toList(), pair.asPredicate().test(" a="), pair.asMatchPredicate().test(" a=")));
    var built = new StringBuilder();
    for (matcher.reset("(e=4)"); matcher.find(); ) matcher.appendReplacement(built, "$2");
    show(() -> matcher.appendTail(built));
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

  static List<Object> all(Object... values) {
    return Arrays.asList(values);
  }
}
