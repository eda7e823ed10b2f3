package dev.bose.compiler.internal.css;

import dev.bose.compiler.internal.css.Token.Kind;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.List;

/** Renames the classes of selectors, and takes {@code :global} out of them. */
final class Selectors {
  private final MappedText source;
  private final Names names;

  Selectors(MappedText source, Names names) {
    this.source = source;
    this.names = names;
  }

  /** Whether the selector ends in {@code :global}, which frees the rules nested in it. */
  static boolean endsGlobal(List<Token> selector) {
    int last = selector.size() - 1;
    return last > 0 && selector.get(last - 1).is(':') && selector.get(last).is(Kind.NAME, "global");
  }

  /** The scoped form of a selector list; {@code global} leaves its classes as they are. */
  List<Token> scope(List<Token> selector, boolean global) {
    List<Token> tokens = selector.stream().filter(token -> !token.is(Kind.GAP)).toList();
    List<Token> out = new ArrayList<>();
    boolean free = global;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Token next = tokens.get(Math.min(i + 1, tokens.size() - 1));
      if (token.is(':') && next.is(Kind.NAME, "global")) {
        free = true;
        i++;
      } else if (token.is(':') && next.is(Kind.FUNCTION, "global")) {
        unwrap(token, next, out);
        i++;
      } else if (token.is('.') && next.is(Kind.NAME)) {
        out.add(token);
        out.add(free ? next : names.scope(next));
        i++;
      } else if (token.is(Kind.FUNCTION) || token.is(Kind.PARENTHESES)) {
        // After ::view-transition-old and its like, a dot starts a view-transition-class.
        boolean transition = Rule.unprefixed(token).startsWith("view-transition");
        out.add(token.withChildren(scope(token.children(), free || transition)));
      } else {
        check(token, next);
        free = token.is(',') ? global : free;
        out.add(token);
      }
    }
    return Token.trim(out);
  }

  private void unwrap(Token colon, Token function, List<Token> out) {
    List<Token> inside = scope(function.children(), true);
    if (inside.isEmpty()) {
      throw new Problem(
          ErrorCode.CSS_SYNTAX,
          source.span(colon.start(), function.start() + function.raw().length()),
          "`:global()` needs a selector");
    }
    Token before = out.isEmpty() ? null : out.get(out.size() - 1);
    boolean joined = before != null && !before.blank() && !",>+~".contains(before.raw());
    // Unwrapped, a list would split the outer selector and a tag would join the name before it.
    if (inside.stream().anyMatch(token -> token.is(','))
        || (joined && (inside.get(0).is(Kind.NAME) || inside.get(0).is('*')))) {
      out.add(colon);
      out.add(function.withRaw("is(").withChildren(inside));
    } else {
      out.addAll(inside);
    }
  }

  private void check(Token token, Token next) {
    if (token.is('&') && next.is(Kind.NAME)) {
      throw new Problem(
          ErrorCode.CSS_DIALECT,
          source.span(token.start(), next.start() + next.raw().length()),
          "Joining `&` to a name",
          "Write the whole class name in a rule of its own");
    }
  }
}
