package dev.bose.internal.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/**
 * Translates a Java regular expression into one for JavaScript's {@code u} flag. Java's flags are
 * compiled into the pattern. Where the two engines would match differently, it refuses.
 */
public final class RegexTranslator {
  private static final String LINE_BREAKS = "\\n\\r\\x85\\u2028\\u2029";
  private static final String NOT_INSIDE_CRLF = "(?!(?<=\\r)\\n)";
  private static final String END_OF_LAST_LINE =
      "(?:" + NOT_INSIDE_CRLF + "(?=(?:\\r\\n|[" + LINE_BREAKS + "])?$))";

  private static final int FLAGS =
      Pattern.CASE_INSENSITIVE | Pattern.MULTILINE | Pattern.DOTALL | Pattern.LITERAL;

  /**
   * A translated part of the pattern.
   *
   * @param empty whether it can match no text
   * @param groups the capturing groups within it
   * @param certain those of them that capture whenever it matches
   */
  private record Piece(String js, boolean empty, Set<Integer> groups, Set<Integer> certain) {
    static Piece character(String js) {
      return new Piece(js, false, Set.of(), Set.of());
    }

    static Piece position(String js) {
      return new Piece(js, true, Set.of(), Set.of());
    }
  }

  /** Stands for a quotation. It is a noncharacter, which a pattern with quotations may not have. */
  private static final int QUOTATION = 0x10fffe;

  private final RegexCursor in;
  private final RegexCharacters characters;
  private final RegexUse use;
  private final Map<String, Integer> names = new HashMap<>();
  private final Set<Integer> emptyGroups = new HashSet<>();
  private int groupCount;
  private int quotationsLeft;
  private boolean hasReference;
  private boolean behind;

  /** Why groups may capture differently; it matters only if they are read. */
  private String captureHazard = "";

  private RegexTranslator(RegexCursor in, RegexUse use) {
    this.in = in;
    this.characters = new RegexCharacters(in);
    this.use = use;
  }

  /**
   * The source of the JavaScript regular expression, fit to stand between slashes.
   *
   * @param pieces the pattern, with a result of {@code Pattern.quote} between one piece and the
   *     next. Each of those becomes {@code \0s}, or {@code \0i} where case is ignored.
   */
  public static String translate(List<String> pieces, int flags, RegexUse use)
      throws RefusedPatternException {
    String pattern = String.join(Character.toString(QUOTATION), pieces);
    if ((flags & ~FLAGS) != 0) {
      throw new RefusedPatternException(
          "the browser has only the flags CASE_INSENSITIVE, MULTILINE, DOTALL and LITERAL");
    }
    try {
      // From here on the syntax can be taken as right.
      var unused = Pattern.compile(pattern, flags);
    } catch (PatternSyntaxException e) {
      throw new RefusedPatternException(
          "it is not a valid regular expression (" + e.getDescription() + ")");
    }
    String unquoted = (flags & Pattern.LITERAL) == 0 ? unquote(pattern) : escapeAll(pattern);
    var translator = new RegexTranslator(new RegexCursor(unquoted, flags), use);
    translator.quotationsLeft = pieces.size() - 1;
    String js = translator.alternatives(Set.of()).js();
    if (translator.quotationsLeft > 0
        || (pieces.size() > 1 && String.join("", pieces).indexOf(QUOTATION) >= 0)) {
      throw new RefusedPatternException("`Pattern.quote` cannot stand inside a class or an escape");
    }
    if (!translator.captureHazard.isEmpty()
        && (use == RegexUse.GROUPS || translator.hasReference)) {
      throw new RefusedPatternException(translator.captureHazard + "; write it as `(?:...)`");
    }
    return js.isEmpty() ? "(?:)" : js;
  }

  /** Replaces each {@code \Q...\E} with escapes. */
  private static String unquote(String pattern) {
    return Pattern.compile("(?s)\\\\Q(.*?)(?:\\\\E|\\z)|\\\\.")
        .matcher(pattern)
        .replaceAll(
            escape ->
                escape.group(1) == null ? "$0" : escapeAll(escape.group(1)).replace("\\", "\\\\"));
  }

  private static String escapeAll(String text) {
    return text.codePoints().mapToObj("\\x{%x}"::formatted).collect(Collectors.joining());
  }

  /** Up to the closing parenthesis. The groups in {@code captured} have certainly matched. */
  private Piece alternatives(Set<Integer> captured) throws RefusedPatternException {
    List<Piece> choices = new ArrayList<>();
    do {
      choices.add(sequence(captured));
    } while (in.take("|"));
    return new Piece(
        choices.stream().map(Piece::js).collect(Collectors.joining("|")),
        choices.stream().anyMatch(Piece::empty),
        choices.stream().flatMap(choice -> choice.groups().stream()).collect(Collectors.toSet()),
        choices.size() == 1 ? choices.get(0).certain() : Set.of());
  }

  private Piece sequence(Set<Integer> captured) throws RefusedPatternException {
    var js = new StringBuilder();
    boolean empty = true;
    Set<Integer> groups = new HashSet<>();
    Set<Integer> certain = new HashSet<>(captured);
    while (!in.atEnd() && !in.seesAny("|)")) {
      Piece piece = quantified(atom(certain));
      js.append(piece.js());
      empty &= piece.empty();
      groups.addAll(piece.groups());
      certain.addAll(piece.certain());
    }
    certain.retainAll(groups);
    return new Piece(js.toString(), empty, groups, certain);
  }

  private Piece quantified(Piece atom) throws RefusedPatternException {
    if (!in.seesAny("?*+{")) {
      return atom;
    }
    String quantifier = in.take("{") ? "{" + in.until('}') + "}" : in.next(1);
    boolean optional = quantifier.matches("[?*]|\\{0+[,}].*");
    boolean repeats = !quantifier.equals("?");
    if (in.sees("+")) {
      throw new RefusedPatternException("the browser has no possessive quantifiers");
    }
    if (behind && quantifier.matches("[*+]|.*,}")) {
      // Java's limit on how far to look back overflows, so some of these never match there.
      throw new RefusedPatternException("a repetition inside a lookbehind needs an upper bound");
    }
    if (atom.empty()) {
      // JavaScript rejects a round that matches nothing and backtracks, where Java accepts it.
      // Java also stops at such a round, even one short of the least count.
      if (use != RegexUse.TEST || quantifier.matches("\\{(?!0*[01]\\D).*")) {
        throw new RefusedPatternException(
            "browsers repeat differently something that can match no text");
      }
      captureHazard = "a repeated group that can match no text captures differently in browsers";
    }
    if (repeats && !atom.certain().containsAll(atom.groups())) {
      // JavaScript forgets a group at each round, where Java keeps its last capture.
      captureHazard = "an optional group inside a repetition captures differently in browsers";
    }
    String js = atom.empty() ? "(?:" + atom.js() + ")" : atom.js();
    return new Piece(
        js + quantifier + (in.take("?") ? "?" : ""),
        optional || atom.empty(),
        atom.groups(),
        optional ? Set.of() : atom.certain());
  }

  private Piece atom(Set<Integer> captured) throws RefusedPatternException {
    int point = in.next();
    if (point == QUOTATION && quotationsLeft > 0) {
      return quotation();
    }
    boolean multiline = in.has(Pattern.MULTILINE);
    return switch (point) {
      case '(' -> group(captured);
      case '[' -> Piece.character(characters.bracketed());
      case '\\' -> escape(captured);
      case '.' -> Piece.character(in.has(Pattern.DOTALL) ? "[^]" : "[^" + LINE_BREAKS + "]");
      case '^' ->
          Piece.position(multiline ? "(?<=^|[" + LINE_BREAKS + "])(?!$)" + NOT_INSIDE_CRLF : "^");
      case '$' ->
          Piece.position(
              multiline ? "(?=$|[" + LINE_BREAKS + "])" + NOT_INSIDE_CRLF : END_OF_LAST_LINE);
      case '{' -> throw new RefusedPatternException("a `{` has nothing to repeat");
      default -> Piece.character(characters.literal(point));
    };
  }

  private Piece quotation() throws RefusedPatternException {
    if (in.seesAny("?*+{")) {
      throw new RefusedPatternException("a quantifier would repeat only the end of the quotation");
    }
    quotationsLeft--;
    return Piece.position(in.has(Pattern.CASE_INSENSITIVE) ? "\\0i" : "\\0s");
  }

  private Piece escape(Set<Integer> captured) throws RefusedPatternException {
    if (in.take("A")) {
      return Piece.position("^");
    } else if (in.take("z")) {
      return Piece.position("$");
    } else if (in.take("Z")) {
      return Piece.position(END_OF_LAST_LINE);
    } else if (in.take("R")) {
      // Repeated on its own, Java's never gives back half of a CR LF.
      String lone = in.seesAny("?*+{") ? "(?!\\r\\n)" : "";
      return Piece.character("(?:\\r\\n|" + lone + "[\\n-\\r\\x85\\u2028\\u2029])");
    } else if (in.seesAny("bB") && !in.sees("b{g}")) {
      return Piece.position(wordBoundary(in.next() == 'b'));
    } else if (in.take("k<")) {
      return reference(names.getOrDefault(in.until('>'), 0), captured);
    } else if (in.seesAny("123456789")) {
      int group = in.next() - '0';
      if (groupCount > 9 && in.seesAny("0123456789")) {
        throw new RefusedPatternException("a reference to a group after the ninth needs a name");
      }
      return reference(group, captured);
    }
    String named = characters.namedClass();
    return Piece.character(
        named != null ? named : characters.literal(characters.escapedCharacter()));
  }

  /** JDK 19 narrowed words from all letters and digits to {@code \w}; this follows the build's. */
  private static String wordBoundary(boolean wanted) {
    String word = Runtime.version().feature() < 19 ? "[\\p{L}\\p{Nd}_]" : "\\w";
    String marked = "[\\p{L}\\p{Nd}]\\p{Mn}";
    String before = word + "|" + marked + "+";
    String after = word + "|\\p{Mn}(?<=" + marked + "+)";
    return "(?%s(?<=%s)(?!%s)|(?<!%s)(?=%s))"
        .formatted(wanted ? "=" : "!", before, after, before, after);
  }

  private Piece reference(int group, Set<Integer> captured) throws RefusedPatternException {
    if (in.has(Pattern.CASE_INSENSITIVE)) {
      throw new RefusedPatternException("the browser cannot ignore case in a back reference");
    }
    if (!captured.contains(group) || behind) {
      // Java fails there, whereas JavaScript matches no text.
      throw new RefusedPatternException("a back reference names a group that may not have matched");
    }
    hasReference = true;
    return new Piece("(?:\\" + group + ")", emptyGroups.contains(group), Set.of(), Set.of());
  }

  private Piece group(Set<Integer> captured) throws RefusedPatternException {
    for (String look : List.of("?=", "?!", "?<=", "?<!")) {
      if (in.take(look)) {
        return lookaround(look, captured);
      }
    }
    if (in.sees("?>")) {
      throw new RefusedPatternException("the browser has no atomic groups");
    }
    int outer = in.flags();
    if (!in.sees("?<") && in.take("?")) {
      readFlags();
      if (in.next() == ')') {
        return Piece.position("");
      }
      Piece body = body(captured, outer);
      return new Piece("(?:" + body.js() + ")", body.empty(), body.groups(), body.certain());
    }
    int number = ++groupCount;
    String opening = "(";
    if (in.take("?<")) {
      String name = in.until('>');
      names.put(name, number);
      opening = "(?<" + name + ">";
    }
    Piece body = body(captured, outer);
    if (body.empty()) {
      emptyGroups.add(number);
    }
    return new Piece(
        opening + body.js() + ")",
        body.empty(),
        with(body.groups(), number),
        with(body.certain(), number));
  }

  private Piece lookaround(String look, Set<Integer> captured) throws RefusedPatternException {
    boolean wasBehind = behind;
    behind |= look.contains("<");
    Piece body = body(captured, in.flags());
    if (!body.groups().isEmpty() && (behind || look.equals("?!"))) {
      captureHazard = "a group inside `(" + look + "...)` captures differently in browsers";
    }
    behind = wasBehind;
    return new Piece("(" + look + body.js() + ")", true, body.groups(), body.certain());
  }

  private Piece body(Set<Integer> captured, int outerFlags) throws RefusedPatternException {
    Piece body = alternatives(captured);
    in.take(")");
    in.setFlags(outerFlags);
    return body;
  }

  private void readFlags() throws RefusedPatternException {
    boolean on = true;
    while (!in.seesAny(":)")) {
      on &= !in.take("-");
      if (in.seesAny(":)")) {
        return;
      }
      int letter = in.next();
      int flag =
          switch (letter) {
            case 'i' -> Pattern.CASE_INSENSITIVE;
            case 'm' -> Pattern.MULTILINE;
            case 's' -> Pattern.DOTALL;
            default ->
                throw new RefusedPatternException(
                    "the browser has no flag `(?" + (char) letter + ")`");
          };
      in.setFlags(on ? in.flags() | flag : in.flags() & ~flag);
    }
  }

  private static Set<Integer> with(Set<Integer> groups, int group) {
    Set<Integer> all = new HashSet<>(groups);
    all.add(group);
    return all;
  }
}
