package dev.bose.compiler.internal.css;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One item of a sheet or of a block. */
sealed interface Rule {
  /** {@code name: value}. */
  record Declaration(Token name, List<Token> value) implements Rule {
    /** The property's name, in the form in which two spellings of it are equal. */
    String property() {
      return custom() ? name.value() : unprefixed(name);
    }

    boolean custom() {
      return name.value().startsWith("--");
    }
  }

  /** {@code selector { body }}. */
  record Style(List<Token> selector, List<Rule> body) implements Rule {}

  /** An at-rule; one that ends in a semicolon has no body. */
  record At(Token name, List<Token> prelude, @Nullable List<Rule> body) implements Rule {
    String keyword() {
      return unprefixed(name);
    }
  }

  /** A keyword in lower case and without a vendor's prefix. */
  static String unprefixed(Token name) {
    return name.value().toLowerCase(Locale.ROOT).replaceFirst("^-[a-z]+-", "");
  }
}
