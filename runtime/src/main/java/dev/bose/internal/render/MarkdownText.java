package dev.bose.internal.render;

import dev.bose.Html;
import dev.bose.internal.RequestScope;

/** A stretch of a Markdown page, rendered at build time except for the base path of its links. */
public final class MarkdownText {
  /** Stands for the base path. Rendered Markdown never holds this character otherwise. */
  public static final String BASE_PATH = "\0";

  private record Encoded(String basePath, Html html) {}

  private final String text;

  /** An app has one base path, so remembering the last one encodes the text only once or twice. */
  private volatile Encoded last;

  public MarkdownText(String text) {
    this.text = text;
    this.last = encode(text, "");
  }

  public Html html() {
    RequestScope scope = RequestScope.current();
    String basePath = scope == null ? "" : scope.basePath();
    Encoded encoded = last;
    if (!encoded.basePath().equals(basePath)) {
      encoded = encode(text, basePath);
      last = encoded;
    }
    return encoded.html();
  }

  private static Encoded encode(String text, String basePath) {
    return new Encoded(basePath, Markup.raw(text.replace(BASE_PATH, basePath)));
  }
}
