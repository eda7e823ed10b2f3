package dev.bose.compiler.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bose.compiler.internal.link.GraalPage;
import dev.bose.internal.pattern.RefusedPatternException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

class LiteralTest {
  private static final List<String> ATOMS =
      List.of(
          "a",
          "b",
          "B",
          "1",
          " ",
          "-",
          ".",
          "\\d",
          "\\w",
          "\\W",
          "\\s",
          "\\S",
          "\\n",
          "\\R",
          "\\b",
          "\\B",
          "^",
          "$",
          "\\Z",
          "\\1",
          "[ab]",
          "[^a\\s]",
          "[a-c&&[^b]]",
          "[\\W1]",
          "[^\\D[a]]",
          "[+-a]",
          "\\p{L}",
          "\\p{Alpha}",
          "\\Q.\\E",
          "(?i)",
          "(?m)",
          "(?s)");
  private static final List<String> GROUPS =
      List.of("(", "(", "(?:", "(?=", "(?!", "(?<=", "(?<!", "(?i:");
  private static final List<String> QUANTIFIERS =
      List.of("", "", "", "", "?", "*", "+", "*?", "+?", "??", "{2}", "{0,2}");
  private static final List<String> LETTERS =
      List.of("a", "a", "b", "A", "B", "1", " ", "-", ".", "\n", "\r\n", "\u00e9", "\u00a0");

  @Test
  void whatWouldDifferIsRefusedWithItsReason() {

    refused("regex", "(", "not a valid regular expression (Unclosed group)");
    refused("regex", "a++", "possessive");
    refused("regex", "(?>a)", "atomic");
    refused("wholeRegex", "(^.*){2}", "can match no text");
    refused("regex", "(?<=a+)b", "upper bound");
    refused("regex", "(?x)a", "no flag `(?x)`");
    refused("regex", "\\G", "no `\\G`");
    refused("regex", "\\p{InGreek}", "does not know");
    refused("regex", "(?i)\\p{Lu}", "cannot ignore case");
    refused("regex", "(?i)(a)\\1", "cannot ignore case");
    refused("regex", "(?:(a)|b)+", "optional group inside a repetition");
    refused("splitRegex", "(a*)*", "can match no text");
    refused("wholeRegex", "(a)?\\1", "may not have matched");
    refused("message", "{0,date}", "only plain arguments");
    refused("currency", "EURO", "not the code");
    refused("timePattern", "YYYY-ww EEE", "cannot format `ww`");
    refused("timePattern", "yyyy[-MM]", "cannot format `[`");
    refused("timePattern", "'open", "not a valid pattern");
    refused("numberPattern", "0.0E0", "only patterns of");
    refused("numberPattern", "0;0%", "only patterns of");
    assertThrows(
        RefusedPatternException.class,
        () -> new Literal(0, "pattern").translate("a", Pattern.COMMENTS));
  }

  @Test
  void onlyFormatsThatMayHaveRareConversionsCarryThem() throws RefusedPatternException {
    assertFalse(Literal.needsRareConversions(Set.of(List.of("%-5s at %.2f%%a"))));
    assertTrue(Literal.needsRareConversions(Set.of(List.of("%s"), List.of("%1$tY"))));
    assertTrue(Literal.needsRareConversions(Set.of()));
    assertThrows(
        RefusedPatternException.class, () -> Literal.needsRareConversions(Set.of(List.of("%tZ"))));
  }

  /** {@code -Dregex.patterns=N} makes the run longer. */
  @Test
  void generatedPatternsMatchAsOnTheJvm() {
    int patterns = Integer.getInteger("regex.patterns", 400);
    var random = new Random(1);
    int accepted = 0;
    try (var page = new GraalPage()) {
      for (int i = 0; i < patterns; i++) {
        String pattern = pattern(random, 2);
        List<String> texts = Stream.generate(() -> text(random)).limit(6).toList();
        accepted += compare(page, "regex", pattern, texts) ? 1 : 0;
        compare(page, "splitRegex", pattern, texts);
        compare(page, "wholeRegex", pattern, texts);
      }
    }
    assertTrue(accepted > patterns / 3, "only " + accepted + " patterns were accepted");
  }

  private static boolean compare(GraalPage page, String check, String pattern, List<String> texts) {
    String regex;
    try {
      regex = new Literal(0, check).translate(pattern, 0);
    } catch (RefusedPatternException e) {
      return false;
    }
    String result =
        switch (check) {
          case "wholeRegex" -> "%s.test(text) + ''";
          case "splitRegex" -> "[...text.matchAll(%s)].map(m => m.index + ':' + m[0]).join()";
          default ->
              "[...text.matchAll(%s)].map(m => m.index + m.map(g => ':' + (g ?? null)).join(''))"
                  + ".join()";
        };
    Value browser = page.eval("text => " + result.formatted(regex));
    for (String text : texts) {
      assertEquals(
          onJvm(check, Pattern.compile(pattern).matcher(text)),
          browser.execute(text).asString(),
          check + " " + pattern + " as " + regex + " on " + Literal.quote(text));
    }
    return true;
  }

  private static String onJvm(String check, Matcher matcher) {
    if (check.equals("wholeRegex")) {
      return String.valueOf(matcher.matches());
    }
    int groups = check.equals("regex") ? matcher.groupCount() : 0;
    return matcher
        .results()
        .map(
            match ->
                Stream.iterate(0, group -> group <= groups, group -> group + 1)
                    .map(group -> ":" + match.group(group))
                    .collect(Collectors.joining("", "" + match.start(), "")))
        .collect(Collectors.joining(","));
  }

  private static String pattern(Random random, int depth) {
    var pattern = new StringBuilder();
    for (int left = random.nextInt(3); left >= 0; left--) {
      boolean nests = depth > 0 && random.nextInt(3) == 0;
      pattern.append(
          nests ? pick(random, GROUPS) + pattern(random, depth - 1) + ")" : pick(random, ATOMS));
      pattern.append(pick(random, QUANTIFIERS)).append(random.nextInt(7) == 0 ? "|" : "");
    }
    return pattern.toString();
  }

  private static String text(Random random) {
    return Stream.generate(() -> pick(random, LETTERS))
        .limit(random.nextInt(7))
        .collect(Collectors.joining());
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static void refused(String check, String text, String reason) {
    var refusal =
        assertThrows(
            RefusedPatternException.class, () -> new Literal(0, check).translate(text, 0), text);
    assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
  }
}
