package dev.bose.compiler.internal.parse;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Span;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the {@link Expr}s of one template, turning its shorthands into plain Java. */
final class Expressions {
  private static final Pattern NAME = Pattern.compile("\\p{javaJavaIdentifierPart}++");
  private static final Pattern CLASS_NAME =
      Pattern.compile("\\.(\\p{javaJavaIdentifierPart}++(?:-\\w++)*+)(?!\\s*+\\()");

  private final Declarations declarations;
  private final TreePath place;
  private final IntSupplier ids;

  Expressions(Declarations declarations, TreePath place, IntSupplier ids) {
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
    return new Expr(ids.getAsInt(), withClassNames(tidy), null);
  }

  /** A directive's value, which may be Java or the id of a named signal. */
  Expr javaOrSignal(MappedText code, Span span) {
    Expr expr = java(code, span);
    String text = expr.code().toString();
    return declarations.isSignalId(place, text) ? new Expr(expr.id(), expr.code(), text) : expr;
  }

  /** Whether a local variable of this name is in scope. */
  boolean hasLocal(String name) {
    TreePath variable = declarations.visible(place, name);
    return variable != null
        && !(variable.getParentPath().getLeaf() instanceof com.sun.source.tree.ClassTree);
  }

  /** Turns {@code s.btn} into {@code s.get("btn")} wherever {@code s} is a style sheet. */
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
          && declarations.isStyles(place, name.group(), at > 0 && text.charAt(at - 1) == '.')) {
        java.append(".get(\"", code.origin(end + 1)).append(code, end + 1, className.end());
        end = className.end();
        java.append("\")", code.origin(end - 1));
      }
      at = end;
    }
    return java;
  }
}
