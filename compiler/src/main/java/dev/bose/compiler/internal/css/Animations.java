package dev.bose.compiler.internal.css;

import dev.bose.compiler.internal.css.Token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Renames a sheet's own keyframes, where they are defined and wherever they are named. */
final class Animations {
  /** In the shorthand, a keyword is a name only once its own longhand has been given. */
  private static final Map<String, String> LONGHANDS =
      longhands(
          "easing: linear ease ease-in ease-out ease-in-out step-start step-end steps cubic-bezier",
          "count: infinite",
          "direction: normal reverse alternate alternate-reverse",
          "fill: none forwards backwards both",
          "state: running paused");

  private final Names names;
  private final Set<String> keyframes = new HashSet<>();
  private final List<Rule.Declaration> declarations = new ArrayList<>();

  /** The properties whose values may name keyframes, each with whether it is a shorthand. */
  private final Map<String, Boolean> properties =
      new HashMap<>(Map.of("animation", true, "animation-name", false));

  Animations(List<Rule> sheet, Names names) {
    this.names = names;
    collect(sheet, false);
    // A custom property that an animation reads, however indirectly, may hold the name.
    int known = 0;
    while (known < properties.size()) {
      known = properties.size();
      for (Rule.Declaration declaration : declarations) {
        Boolean shorthand = properties.get(declaration.property());
        if (shorthand != null) {
          followVariables(declaration.value(), shorthand);
        }
      }
    }
  }

  private static Map<String, String> longhands(String... rows) {
    Map<String, String> longhands = new HashMap<>();
    for (String row : rows) {
      String[] words = row.split(" ", -1);
      for (int i = 1; i < words.length; i++) {
        longhands.put(words[i], words[0]);
      }
    }
    return Map.copyOf(longhands);
  }

  private void collect(List<Rule> rules, boolean global) {
    for (Rule rule : rules) {
      if (rule instanceof Rule.Declaration declaration) {
        declarations.add(declaration);
      } else if (rule instanceof Rule.Style style) {
        collect(style.body(), global || Selectors.endsGlobal(style.selector()));
      } else if (rule instanceof Rule.At at && at.body() != null) {
        if (!at.keyword().equals("keyframes")) {
          collect(at.body(), global);
        } else if (!global && at.prelude().size() == 1) {
          keyframes.add(at.prelude().get(0).value());
        }
      }
    }
  }

  private void followVariables(List<Token> tokens, boolean shorthand) {
    for (Token token : tokens) {
      List<Token> arguments = Token.trim(token.children());
      if (token.is(Kind.FUNCTION, "var") && !arguments.isEmpty()) {
        properties.putIfAbsent(arguments.get(0).value(), shorthand);
      }
      followVariables(arguments, shorthand);
    }
  }

  /** What follows {@code @keyframes}. */
  List<Token> prelude(List<Token> prelude, boolean global) {
    if (prelude.size() == 2 && prelude.get(1).is(Kind.FUNCTION, "global")) {
      return Token.trim(prelude.get(1).children());
    }
    return global || prelude.size() != 1 ? prelude : List.of(names.scope(prelude.get(0)));
  }

  List<Token> value(Rule.Declaration declaration) {
    Boolean shorthand = properties.get(declaration.property());
    return shorthand == null ? declaration.value() : rename(declaration.value(), shorthand);
  }

  private List<Token> rename(List<Token> tokens, boolean shorthand) {
    List<Token> out = new ArrayList<>();
    Set<String> given = new HashSet<>();
    for (Token token : tokens) {
      if (token.is(',')) {
        given.clear();
      }
      String longhand =
          shorthand && !token.is(Kind.STRING)
              ? LONGHANDS.get(token.value().toLowerCase(Locale.ROOT))
              : null;
      if (longhand != null && given.add(longhand)) {
        out.add(token);
      } else if (token.is(Kind.FUNCTION, "var") || token.is(Kind.FUNCTION, "if")) {
        out.add(token.withChildren(rename(token.children(), shorthand)));
      } else {
        boolean name = token.is(Kind.NAME) || token.is(Kind.STRING);
        out.add(name && keyframes.contains(token.value()) ? names.scope(token) : token);
      }
    }
    return out;
  }
}
