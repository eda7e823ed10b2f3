package dev.bose.compiler.internal.parse;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Span;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Expr}s of one template, turning its shorthands into plain Java. */
final class Expressions {
  private static final Pattern NAME = Pattern.compile("\\p{javaJavaIdentifierPart}++");
  private static final Pattern CLASS_NAME =
      Pattern.compile("\\.(\\p{javaJavaIdentifierPart}++(?:-\\w++)*+)(?!\\s*+\\()");

  private static final Pattern TEMPLATE_VARIABLE =
      Pattern.compile("bose:for\\s*=[^:]*?([\\w$]+)\\s*:|instanceof\\s+[\\w.<>?]+\\s+([\\w$]+)");

  private final Set<String> ownVariables = new HashSet<>();
  private final Declarations declarations;
  private final TreePath place;
  private final IntSupplier ids;

  Expressions(Declarations declarations, TreePath place, String template, IntSupplier ids) {
    TEMPLATE_VARIABLE
        .matcher(template)
        .results()
        .forEach(found -> ownVariables.add(found.group(found.group(1) == null ? 2 : 1)));
    this.declarations = declarations;
    this.place = place;
    this.ids = ids;
  }

  /** The Java of a hole or a directive at {@code span}. */
  Expr java(MappedText code, Span span) {
    MappedText tidy = JavaScanner.tidy(code);
    if (tidy.length() == 0) {
      throw new Problem(ErrorCode.EMPTY_EXPRESSION, span);
    }
    refuseSingleQuotes(tidy);
    return new Expr(ids.getAsInt(), withClassNames(tidy), null);
  }

  /** A habit from JavaScript, of which javac makes half a dozen errors. */
  private static void refuseSingleQuotes(MappedText code) {
    String text = code.toString();
    for (int at = 0; at < text.length(); at = JavaScanner.skip(text, at)) {
      String token = text.substring(at, JavaScanner.skip(text, at));
      if (token.matches("(?s)'(?:[^\\\\].+)?'")) {
        throw new Problem(ErrorCode.SINGLE_QUOTES, code.span(at, at + token.length()), token);
      }
    }
  }

  /** A directive's value, which may be Java or the id of a named signal. */
  Expr javaOrSignal(MappedText code, Span span) {
    Expr expr = java(code, span);
    String text = expr.code().toString();
    return !ownVariables.contains(text) && declarations.isSignalId(place, text)
        ? new Expr(expr.id(), expr.code(), text)
        : expr;
  }

  /** Whether a local variable of this name is in scope. */
  boolean hasLocal(String name) {
    TreePath variable = declarations.visible(place, name);
    return variable != null
        && !(variable.getParentPath().getLeaf() instanceof com.sun.source.tree.ClassTree);
  }

  /**
   * Turns {@code s.btn} into {@code s.get("btn")} where a declaration shows that {@code s} is a
   * style sheet. That saves typing the program twice, which finds the other cases.
   */
  private MappedText withClassNames(MappedText code) {
    String text = code.toString();
    MappedText java = new MappedText(code.source());
    Matcher name = NAME.matcher(text);
    Matcher className = CLASS_NAME.matcher(text);
    int at = 0;
    while (at < text.length()) {
      boolean word = name.region(at, text.length()).lookingAt();
      int end = word ? name.end() : JavaScanner.skip(text, at);
      java.append(code, at, end);
      if (word
          && className.region(end, text.length()).lookingAt()
          && !ownVariables.contains(name.group())
          && declarations.isStyles(place, owner(text, at), name.group())) {
        java.append(".get(\"", code.origin(end + 1)).append(code, end + 1, className.end());
        end = className.end();
        java.append("\")", code.origin(end - 1));
      }
      at = end;
    }
    return java;
  }

  /** What stands before the dot that precedes {@code at}; null if there is no dot. */
  private static @Nullable String owner(String text, int at) {
    return text.startsWith(".", at - 1)
        ? text.substring(0, at - 1).replaceFirst("(?s).*[^\\w$]", "")
        : null;
  }
}
