package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.source.Span;
import java.util.Locale;

/**
 * A {@code bose:} attribute.
 *
 * @param argument what follows the kind, such as the {@code click} of {@code bose:on:click}
 * @param modifiers like {@code .prevent.enter}
 */
public record Directive(Kind kind, String argument, String modifiers, Expr value, Span span) {
  /** The directives; the name of each is its constant's, in lower case with hyphens. */
  public enum Kind {
    BIND,
    /** {@code bose:bind:NAME}. */
    ATTRIBUTE,
    CLASS,
    STYLE,
    SHOW,
    ON,
    IF,
    ELSE_IF,
    ELSE,
    FOR,
    KEY,
    REF,
    ACTION;

    String word() {
      return this == ATTRIBUTE ? "bind" : name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean takesArgument() {
      return this == ATTRIBUTE || this == CLASS || this == STYLE || this == ON;
    }

    /** Whether it shapes the template, rather than doing something to its element. */
    boolean isStructural() {
      return this == IF || this == ELSE_IF || this == ELSE || this == FOR || this == KEY;
    }
  }
}
