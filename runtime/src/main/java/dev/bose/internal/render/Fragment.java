package dev.bose.internal.render;

import dev.bose.Html;
import java.util.List;

/**
 * Markup for a page that is already open, with its styles and state but no script, which a content
 * security policy would not know. The lists are what the loader would have been given.
 */
public record Fragment(
    String markup, List<String> events, List<String> features, List<String> modules) {
  public static Fragment of(Html html) {
    return new Page(true, null).renderWithoutScript(Document.complete(html));
  }
}
