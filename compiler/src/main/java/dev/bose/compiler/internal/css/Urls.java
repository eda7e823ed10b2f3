package dev.bose.compiler.internal.css;

import dev.bose.compiler.internal.css.Token.Kind;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Points a sheet's URLs at the public files. The sheet is served one folder below the app's root,
 * so a relative URL finds them from every route and under any base path.
 */
final class Urls {
  private static final Pattern ELSEWHERE = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:|//|#|$");
  private static final Set<String> TAKE_URLS = Set.of("url", "src", "image", "image-set");

  private Urls() {}

  /** Rewrites the URLs among {@code tokens}; {@code strings} says that a bare string is one. */
  static List<Token> rewrite(List<Token> tokens, boolean strings) {
    return tokens.stream().map(token -> rewrite(token, strings)).toList();
  }

  private static Token rewrite(Token token, boolean strings) {
    if (!token.is(Kind.URL) && !(strings && token.is(Kind.STRING))) {
      boolean takesUrl = token.is(Kind.FUNCTION) && TAKE_URLS.contains(Rule.unprefixed(token));
      return token.withChildren(rewrite(token.children(), takesUrl));
    }
    String url = token.value().trim();
    if (ELSEWHERE.matcher(url).lookingAt()) {
      return token;
    }
    String quoted = quote("../" + url.replaceFirst("^(?:\\.{0,2}/)++", ""));
    return token.withRaw(token.is(Kind.URL) ? "url(" + quoted + ")" : quoted);
  }

  private static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        out.append('\\').append(Integer.toHexString(c)).append(' ');
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }
}
