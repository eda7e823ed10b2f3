package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Java that a template holds.
 *
 * @param id unique in the build; it ties this to its typed tree
 * @param signalId set if the text is not Java but the id of a named signal
 */
public record Expr(int id, MappedText code, @Nullable String signalId) {
  public Span span() {
    return code.span(0, code.length());
  }
}
