package dev.bose.compiler.internal.css;

import dev.bose.compiler.internal.css.Token.Kind;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.List;

/** Groups tokens into rules and declarations. */
final class Parser {
  private final MappedText source;

  private Parser(MappedText source) {
    this.source = source;
  }

  static List<Rule> parse(MappedText css) {
    return new Parser(css).rules(Tokenizer.read(css), true);
  }

  private List<Rule> rules(List<Token> tokens, boolean top) {
    List<Rule> rules = new ArrayList<>();
    int at = 0;
    while (at < tokens.size()) {
      Token first = tokens.get(at);
      if (first.blank() || first.is(';')) {
        at++;
        continue;
      }
      // Only a custom property's value may hold braces; anywhere else they are a rule's body.
      boolean custom = first.is(Kind.NAME) && first.value().startsWith("--");
      int end = at;
      while (end < tokens.size()
          && !tokens.get(end).is(';')
          && (custom || !tokens.get(end).is(Kind.BRACES))) {
        end++;
      }
      List<Token> head = Token.trim(tokens.subList(at, end));
      List<Rule> body =
          end < tokens.size() && tokens.get(end).is(Kind.BRACES)
              ? rules(tokens.get(end).children(), false)
              : null;
      if (first.is(Kind.AT_NAME)) {
        rules.add(new Rule.At(first, Token.trim(head.subList(1, head.size())), body));
      } else if (body != null) {
        checkSelector(first, head);
        rules.add(new Rule.Style(head, body));
      } else if (top) {
        throw error(first, "this needs the form `selector { property: value }`");
      } else {
        rules.add(declaration(head));
      }
      at = end + 1;
    }
    return rules;
  }

  private void checkSelector(Token first, List<Token> selector) {
    if (selector.isEmpty()) {
      throw error(first, "this block has no selector");
    }
    for (int i = 0; i < selector.size(); i++) {
      if (selector.get(i).is(':')
          && (i + 1 == selector.size() || selector.get(i + 1).is(Kind.SPACE))) {
        throw error(first, "a `;` is missing between this declaration and the next rule");
      }
    }
  }

  private Rule declaration(List<Token> tokens) {
    Token name = tokens.get(0);
    List<Token> rest = Token.trim(tokens.subList(1, tokens.size()));
    if (!name.is(Kind.NAME) || rest.isEmpty() || !rest.get(0).is(':')) {
      throw error(name, "this needs the form `property: value`");
    }
    if (name.is(Kind.NAME, "composes")) {
      throw new Problem(
          ErrorCode.CSS_DIALECT,
          source.span(name.start(), name.start() + name.raw().length()),
          "`composes`",
          "Put both classes on the element");
    }
    var declaration = new Rule.Declaration(name, Token.trim(rest.subList(1, rest.size())));
    // Old Internet Explorer's filters are the one ordinary value with a colon in it.
    if (!declaration.custom()
        && !declaration.property().equals("filter")
        && declaration.value().stream().anyMatch(token -> token.is(':'))) {
      throw error(name, "a `;` is missing after this declaration");
    }
    return declaration;
  }

  private Problem error(Token token, String what) {
    return new Problem(
        ErrorCode.CSS_SYNTAX,
        source.span(token.start(), token.start() + token.raw().length()),
        what);
  }
}
