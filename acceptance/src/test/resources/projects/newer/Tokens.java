package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import java.util.Arrays;
import java.util.List;

/** A pattern switch, which needs JDK 21. */
public final class Tokens {
  sealed interface Token {}

  enum Sign implements Token { PLUS, MINUS }

  record Amount(int value) implements Token {}

  static String describe(Token token) {
    return switch (token) {
      case null -> "nothing";
      case Sign.PLUS -> "plus";
      case Sign sign -> "" + sign;
      case Amount(int value) when value < 0 -> "owed";
      case Amount amount -> "" + amount.value();
    };
  }

  public static Html page() {
    List<Token> tokens = Arrays.asList(null, Sign.PLUS, Sign.MINUS, new Amount(-1), new Amount(2));
    var shown = useSignal("");
    var show = $(() -> shown.set(tokens.stream().map(Tokens::describe).toList().toString()));
    return html("<button id='describe' bose:on:click='show'>Describe</button><output>${shown}</output>");
  }
}
