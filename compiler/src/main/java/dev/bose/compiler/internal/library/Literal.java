package dev.bose.compiler.internal.library;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An argument that is examined at compile time.
 *
 * @param argument its index among the Java arguments, from 0; the receiver does not count
 * @param check the name of the check
 */
public record Literal(int argument, String check) {
  private static final Pattern SPECIFIER = Pattern.compile("%[-#+ 0,(<$.\\d]*([a-zA-Z%])");
  private static final String AFFIX = "[^#0,.;'E\\-\u00a4\u2030]*";
  private static final Pattern NUMBER_PATTERN =
      Pattern.compile(AFFIX + "(?=\\.?[#0])(?:[#,]*[0,]*(?<!,))(?:\\.(?=[#0])0*#*)?" + AFFIX);

  /**
   * Runs the check on a call.
   *
   * @param constants for each argument of the call, its constant value, or null if it has none
   * @return a JavaScript expression to pass in place of the argument, or null to pass the argument
   * @throws RefusedLiteralException if the browser would not give the JVM's answer
   */
  public @Nullable String rewrite(List<? extends @Nullable Object> constants)
      throws RefusedLiteralException {
    Object constant = constants.get(argument);
    if (check.equals("format")) {
      // Formats are often assembled at run time, for a width, and the browser reads them there.
      if (constant != null) {
        checkFormat(constant.toString());
      }
      return null;
    }
    if (constant == null) {
      throw new RefusedLiteralException("it must be a compile-time constant");
    }
    String text = constant.toString();
    return switch (check) {
      case "regex" -> "/" + RegexTranslator.translate(text, 0, RegexUse.GROUPS) + "/gu";
      case "splitRegex" -> "/" + RegexTranslator.translate(text, 0, RegexUse.EXTENT) + "/gu";
      case "wholeRegex" -> "/^(?:" + RegexTranslator.translate(text, 0, RegexUse.TEST) + ")$/u";
      case "pattern" ->
          "[/%s/dgu,%s]"
              .formatted(
                  RegexTranslator.translate(text, flags(constants), RegexUse.GROUPS), quote(text));
      case "timePattern" -> TimePatterns.translate(text);
      case "numberPattern" -> checkNumberPattern(text);
      default -> null;
    };
  }

  /**
   * As {@link #rewrite}, where the argument is a call of {@code Pattern.quote}: such a pattern is
   * plain text, so the browser can build it from a value that is not constant.
   *
   * @param quoted the JavaScript for that call
   */
  public @Nullable String rewriteQuoted(String quoted, List<? extends @Nullable Object> constants)
      throws RefusedLiteralException {
    return switch (check) {
      case "regex", "splitRegex" -> "patternOfQuoted(" + quoted + ")[0]";
      case "wholeRegex" -> "wholeRegexOfQuoted(" + quoted + ")";
      case "pattern" -> {
        int flags = flags(constants);
        if ((flags & ~(Pattern.CASE_INSENSITIVE | Pattern.MULTILINE | Pattern.DOTALL)) != 0) {
          throw new RefusedLiteralException(
              "the browser has only the flags CASE_INSENSITIVE, MULTILINE and DOTALL here");
        }
        yield "patternOfQuoted(" + quoted + "," + ((flags & Pattern.CASE_INSENSITIVE) != 0) + ")";
      }
      default -> rewrite(constants);
    };
  }

  private int flags(List<? extends @Nullable Object> constants) throws RefusedLiteralException {
    if (constants.size() == argument + 1) {
      return 0;
    }
    if (constants.get(argument + 1) instanceof Integer flags) {
      return flags;
    }
    throw new RefusedLiteralException("its flags must be a compile-time constant");
  }

  private static void checkFormat(String format) throws RefusedLiteralException {
    for (Matcher specifier = SPECIFIER.matcher(format); specifier.find(); ) {
      if ("tTaA".contains(specifier.group(1))) {
        throw new RefusedLiteralException(
            "the browser has no `%" + specifier.group(1) + "` conversion");
      }
    }
  }

  private static String checkNumberPattern(String pattern) throws RefusedLiteralException {
    if (!NUMBER_PATTERN.matcher(pattern).matches() || pattern.matches(".*%.*%.*")) {
      throw new RefusedLiteralException(
          "the browser has only patterns of `#`, `0`, `,` and `.`, between plain text or `%`");
    }
    return quote(pattern);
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
