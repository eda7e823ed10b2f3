package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An ordinary attribute, whose value is texts and holes. */
public record Attribute(String name, List<Node> value, Span span) {
  /** The value, if it has no hole. */
  public @Nullable String constant() {
    if (value.isEmpty()) {
      return "";
    }
    return value.size() == 1 && value.get(0) instanceof Node.Text text ? text.text() : null;
  }
}
